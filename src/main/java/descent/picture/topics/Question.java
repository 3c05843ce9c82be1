package descent.picture.topics;

import descent.grammar.Conventions;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import descent.picture.Walkthrough;
import descent.picture.parse.ParseWalkthrough;
import descent.picture.quiz.QuizWalkthrough;
import descent.picture.quiz.TaskWalkthrough;
import java.util.List;

/** What a student, or a whole class, can be asked about a lesson. */
public enum Question {
    /** What the parser does next. */
    MOVE(""),
    SETS("Which nonterminals are nullable? What are FIRST and FOLLOW of each?"),
    TABLE("Which production belongs in each cell of the LL(1) table?"),
    REPAIR("How can these rules be made LL(1), with the same language?");

    private final String task;

    Question(String task) {
        this.task = task;
    }

    /** Only a question about moves uses the input. */
    public Walkthrough walkthrough(ParserDefinition plain, String input, Conventions conventions) {
        return this == MOVE
                ? new QuizWalkthrough(
                        new ParseWalkthrough(ParseRunner.run(plain, input), input, conventions), List.of())
                : new TaskWalkthrough(plain, task, conventions);
    }
}
