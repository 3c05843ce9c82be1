package descent.notation.tools;

import descent.lexer.Lexer;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.Span;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Outlines JFLAP's XML, in which each character is a symbol and capitals are nonterminals. */
final class JflapReader {
    private final String text;
    private final Remarks remarks;
    private final List<Outline.Draft> drafts = new ArrayList<>();

    /** How far the text has been searched for the place of an element. The parser's own positions run ahead of its events. */
    private int searched;

    JflapReader(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
    }

    Outline outline() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            if (text.contains("<!DOCTYPE")) {
                remarks.error(
                        Span.at(text.indexOf("<!DOCTYPE")),
                        "This XML declares a document type, which no JFLAP file does. It is not read.");
            } else {
                read(factory.createXMLStreamReader(new StringReader(text.strip())));
            }
        } catch (XMLStreamException problem) {
            List<Span> lines = new LineIndex(text).spans();
            int line = problem.getLocation() == null ? 1 : problem.getLocation().getLineNumber();
            String cause = String.valueOf(problem.getMessage());
            remarks.error(
                    lines.get(Math.max(0, Math.min(lines.size(), line) - 1)),
                    "This XML is damaged. "
                            + cause.substring(cause.lastIndexOf('\n') + 1).replace("Message: ", ""));
        }
        if (drafts.isEmpty() && !remarks.hasErrors()) {
            remarks.error(Span.at(0), "This XML has no production of a JFLAP grammar.");
        }
        return new Outline(drafts, List.of(), List.of(), Dialect.PLAIN);
    }

    private void read(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext() && !remarks.hasErrors()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (xml.getLocalName()) {
                case "type" -> {
                    String type = xml.getElementText().strip();
                    if (!type.equals("grammar")) {
                        remarks.error(
                                place("type", type),
                                "This JFLAP file is of the type “" + Prose.excerpt(type)
                                        + "”, not a grammar. Convert it to a grammar in JFLAP first.");
                    }
                }
                case "left" -> left(xml.getElementText().strip());
                case "right" -> right(xml.getElementText());
                default -> {}
            }
        }
    }

    private void left(String name) {
        Span span = place("left", name);
        if (name.length() != 1 || !Character.isUpperCase(name.charAt(0))) {
            remarks.error(
                    span,
                    "The left side “" + Prose.excerpt(name)
                            + "” is not one capital, so this grammar is not context-free.");
        } else {
            drafts.add(new Outline.Draft(
                    new Word(Word.Kind.NAME, name, span, false),
                    new Word(Word.Kind.ARROW, "->", Span.at(span.end()), false),
                    new ArrayList<>()));
        }
    }

    private void right(String symbols) {
        Span span = place("right", symbols);
        boolean hasOwnPlaces = span.of(text).equals(symbols);
        for (int at = 0; at < symbols.length() && !drafts.isEmpty(); at = symbols.offsetByCodePoints(at, 1)) {
            int c = symbols.codePointAt(at);
            if (!Lexer.isSpace(c) && !(symbols.length() == 1 && "λε".indexOf(c) >= 0)) {
                drafts.get(drafts.size() - 1)
                        .body()
                        .add(new Word(
                                Character.isUpperCase(c) ? Word.Kind.NAME : Word.Kind.QUOTED,
                                Character.toString(c),
                                hasOwnPlaces
                                        ? new Span(span.start() + at, span.start() + at + Character.charCount(c))
                                        : span,
                                false));
            }
        }
    }

    /** The content of the next element of that name, as it is written. */
    private Span place(String element, String content) {
        int start = text.indexOf('>', Math.max(searched, text.indexOf("<" + element, searched))) + 1;
        searched = Math.max(searched, start);
        return new Span(searched, content.isEmpty() ? searched : Math.max(searched, text.indexOf('<', searched)));
    }
}
