package descent.system;

import java.io.File;

/** For {@code descent.cmd}, which has no quick way to compare dates: exits with 1 if a file under the given paths is newer than the jar. */
public final class StaleJar {
    private StaleJar() {}

    public static void main(String[] paths) {
        long built = OwnJar.find().orElseThrow().toFile().lastModified();
        for (String path : paths) {
            if (hasNewer(new File(path), built)) {
                System.exit(1);
            }
        }
    }

    static boolean hasNewer(File file, long built) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            if (hasNewer(child, built)) {
                return true;
            }
        }
        return file.lastModified() > built;
    }
}
