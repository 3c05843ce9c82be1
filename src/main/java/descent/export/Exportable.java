package descent.export;

import descent.source.RefusalException;

/** All that the user has chosen for an export, before it is checked. */
public interface Exportable {
    ExportFormat format();

    PageStyle style();

    /** Checks the limits, before anything is drawn or written. */
    ExportJob prepare() throws RefusalException;
}
