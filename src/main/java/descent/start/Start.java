package descent.start;

/** The jar's entry. On a Java that is too old it says so, where the JVM would speak of class file versions. */
public final class Start {
    private static final int LEAST_JAVA = 17;

    private Start() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        String version = System.getProperty("java.specification.version", "");
        if (isTooOld(version)) {
            String message = "Descent needs Java " + LEAST_JAVA + " or later, and this is Java "
                    + version.replaceFirst("^1[.]", "")
                    + ".\nInstall a newer one, or use Descent's installer, which brings its own.";
            System.err.println("descent: error: " + message);
            if (args.length == 0) {
                StartDialog.showUnlessInTerminal(message);
            }
            System.exit(2);
        }
        Class.forName("descent.Main").getMethod("main", String[].class).invoke(null, (Object) args);
    }

    /** Java 8 calls itself 1.8. */
    static boolean isTooOld(String version) {
        int dot = version.indexOf('.');
        return Integer.parseInt(dot < 0 ? version : version.substring(0, dot)) < LEAST_JAVA;
    }
}
