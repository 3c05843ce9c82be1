package descent.export;

import descent.source.AtomicWrite;
import descent.source.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** An export that is within the limits, and ready to be previewed or written. */
public abstract sealed class ExportJob permits PictureJob, TextJob {
    private final ExportFormat format;

    ExportJob(ExportFormat format) {
        this.format = format;
    }

    /** How many pages or texts there are. */
    public abstract int count();

    /** What will be made, in a few words. */
    public abstract String summary();

    /** Something that the user may want to change first; usually nothing. */
    public String advice() {
        return "";
    }

    /** Writes one of the files, and reports each page as it is done. */
    abstract void writeFile(int index, OutputStream out, Runnable pageDone) throws IOException;

    /** Several files are numbered: {@code OUT-001.png} and so on. */
    public final List<Path> files(Path output) {
        if (format.holds() == ExportFormat.Holds.ALL_PAGES || count() == 1) {
            return List.of(output);
        }
        String name = String.valueOf(output.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        String number = "%s-%0" + Math.max(3, Integer.toString(count()).length()) + "d%s";
        return IntStream.rangeClosed(1, count())
                .mapToObj(i -> output.resolveSibling(
                        String.format(Locale.ROOT, number, name.substring(0, dot), i, name.substring(dot))))
                .toList();
    }

    /** Writes all the files or none. Interrupting the thread cancels it. The listener hears how many pages are done. */
    public final List<Path> write(Path output, IntConsumer progress) throws IOException {
        List<Path> files = files(output);
        AtomicInteger done = new AtomicInteger();
        Runnable pageDone = () -> {
            progress.accept(done.incrementAndGet());
            Cancellation.check();
        };
        try (AtomicWrite write = new AtomicWrite()) {
            for (int i = 0; i < files.size(); i++) {
                int index = i;
                write.add(files.get(i), out -> writeFile(index, out, pageDone));
            }
            Cancellation.check();
            write.commit();
        }
        return files;
    }
}
