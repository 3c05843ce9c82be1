package descent.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/** Prints a measured ratio beside its target. */
public final class Report {
    private Report() {}

    public static void ratio(String title, double measured, double base, String unit, double most) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f / %.2f %s = %.2f (at most %s: %s)%n",
                title,
                measured,
                base,
                unit,
                measured / base,
                most,
                verdict(measured / base <= most));
    }

    public static void figure(String title, double measured, String unit, double most) {
        System.out.printf(
                Locale.ROOT, "%s: %.2f %s (at most %s: %s)%n", title, measured, unit, most, verdict(measured <= most));
    }

    /** The value that so many percent of them do not exceed. */
    public static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((int) Math.ceil(values.size() * percent / 100.0) - 1);
    }

    /** In megabytes, once nothing more can be collected. */
    public static double retainedHeap() {
        for (int i = 0; i < 4; i++) {
            ManagementFactory.getMemoryMXBean().gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static String verdict(boolean isMet) {
        return isMet ? "met" : "MISSED";
    }
}
