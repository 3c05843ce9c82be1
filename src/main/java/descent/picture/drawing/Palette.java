package descent.picture.drawing;

/** The themes. In each, every ink for text has a contrast of at least 4.5:1 on every ink for a background. */
public enum Palette {
    LIGHT("Light"),
    DARK("Dark"),
    /** For a weak projector in a bright room. */
    CONTRAST("High contrast");

    private final String title;

    Palette(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** As 0xRRGGBB. {@link Ink#NONE} is not painted at all, and has the colour of the paper. */
    public int rgb(Ink ink) {
        return switch (ink) {
            case NONE, PAPER -> pick(0xFFFFFF, 0x161B22, 0xFFFFFF);
            case DESK -> pick(0xF3F5F8, 0x0D1117, 0xFFFFFF);
            case BORDER -> pick(0xD5DBE3, 0x343B45, 0x30363D);
            case EDGE -> pick(0x7D8794, 0x7D8794, 0x30363D);
            case TEXT -> pick(0x1B1F24, 0xE6EDF3, 0x000000);
            case MUTED -> pick(0x56606D, 0xA5B0BD, 0x24292F);
            case KEYWORD -> pick(0x7438C9, 0xD2A8FF, 0x4A1096);
            case NONTERMINAL -> pick(0x0A58AD, 0x79C0FF, 0x002F7A);
            case NONTERMINAL_FILL -> pick(0xE2EEFC, 0x15304F, 0xD5E7FF);
            case TERMINAL -> pick(0x0E6B3B, 0x6FDD8B, 0x00461E);
            case TERMINAL_FILL -> pick(0xDFF5E6, 0x123520, 0xCCF5D8);
            case NOW -> pick(0xA84A00, 0xFFB757, 0x6E2A00);
            case NOW_FILL -> pick(0xFFF0D2, 0x402D10, 0xFFE680);
            case ERROR -> pick(0xB81C27, 0xFF9A93, 0x85000F);
            case ERROR_FILL -> pick(0xFFE7E6, 0x4A1B1E, 0xFFD6D4);
        };
    }

    /** As {@code #rrggbb}. */
    public String hex(Ink ink) {
        return "#" + Integer.toHexString(0x1000000 | rgb(ink)).substring(1);
    }

    public boolean isDark() {
        return this == DARK;
    }

    private int pick(int light, int dark, int contrast) {
        return this == LIGHT ? light : isDark() ? dark : contrast;
    }
}
