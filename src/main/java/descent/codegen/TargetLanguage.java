package descent.codegen;

/** The languages that a parser can be written in. */
public enum TargetLanguage {
    JAVA("Java", "Parser.java"),
    PYTHON("Python", "parser.py"),
    CPP("C++", "parser.cpp");

    private final String title;
    private final String fileName;

    TargetLanguage(String title, String fileName) {
        this.title = title;
        this.fileName = fileName;
    }

    public String title() {
        return title;
    }

    public String fileName() {
        return fileName;
    }

    Syntax syntax() {
        return switch (this) {
            case JAVA -> new JavaSyntax();
            case PYTHON -> new PythonSyntax();
            case CPP -> new CppSyntax();
        };
    }
}
