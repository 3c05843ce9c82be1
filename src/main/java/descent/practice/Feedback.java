package descent.practice;

/** Whether an answer is right, and what to say about it. */
public record Feedback(boolean isRight, String message) {
    static Feedback right(String message) {
        return new Feedback(true, message);
    }

    static Feedback wrong(String message) {
        return new Feedback(false, message);
    }
}
