package descent.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.parser.trace.Outcome;
import descent.picture.Walkthrough;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StartRuleTest {
    private static final String TEXT = "S -> let L ;\nL -> n { \",\" n }\n%input let n ;\n";

    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    private final Document document = new Document();
    private final Playback playback = new Playback();
    private final Session session =
            new Session(document, playback, new SimpleObjectProperty<>(Conventions.USUAL), ui::add);

    @BeforeEach
    void parseFromTheList() throws InterruptedException {
        document.load(new Document.Origin("lists", Optional.empty(), TEXT));
        settled();
        session.parseFrom(new Nonterminal("L"));
    }

    @AfterEach
    void close() {
        session.close();
    }

    private Walkthrough settled() throws InterruptedException {
        while (session.working().get()) {
            ui.poll(30, TimeUnit.SECONDS).run();
        }
        return playback.walkthrough().orElseThrow();
    }

    private void assertWholeAgain() throws InterruptedException {
        assertThat(settled().parser().grammar().start().name()).isEqualTo("S");
        assertThat(session.startRule().get()).isEmpty();
        assertThat(session.input().get()).isEqualTo("let n ;");
    }

    @Test
    void theRuleRunsOnASentenceOfItsOwnAndTheFileIsUntouched() throws InterruptedException {
        assertThat(settled().outcome()).contains(Outcome.ACCEPTED);
        assertThat(session.input().get()).isEqualTo("n , n");
        assertThat(document.modified().get()).isFalse();
        session.typeInput("n n");
        assertThat(settled().outcome()).contains(Outcome.REJECTED);
        session.parseFromTheStart();
        assertWholeAgain();
    }

    @Test
    void anInputThatTheRuleDerivesIsKept() throws InterruptedException {
        session.typeInput("n,n,n");
        session.parseFrom(new Nonterminal("L"));
        assertThat(settled().outcome()).contains(Outcome.ACCEPTED);
        assertThat(session.input().get()).isEqualTo("n,n,n");
    }

    @Test
    void anotherModeEndsIt() throws InterruptedException {
        settled();
        session.enter(Mode.QUIZ);
        assertWholeAgain();
    }

    @Test
    void itEndsWhenItsRuleIsGone() throws InterruptedException {
        settled();
        document.edit("S -> let n ;\n");
        assertWholeAgain();
    }
}
