package descent.analysis.language;

import descent.grammar.Terminal;
import java.util.List;

/** A sentence, and the position in it at which a parser meets some cell of the table. */
public record CellExample(List<Terminal> tokens, int position) {}
