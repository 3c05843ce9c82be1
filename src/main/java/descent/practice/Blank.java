package descent.practice;

import java.util.List;

/** One field for a student to fill in. */
public interface Blank {
    /** Its name in saved progress. */
    String key();

    /** Such as FIRST(E). */
    String title();

    /** As a student would type it; empty for a blank cell of the table. */
    String answer();

    /** Whether typing nothing is an answer. */
    default boolean mayStayEmpty() {
        return false;
    }

    Feedback check(String typed);

    /** Where to look, the rule, and the answer. They are about the first thing that is wrong with what is typed. */
    List<String> hints(String typed);
}
