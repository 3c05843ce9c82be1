package descent.picture.lab;

import descent.analysis.Fact;
import descent.analysis.Law;
import descent.grammar.Production;
import descent.grammar.Terminal;
import java.util.List;

/** One step of working out a grammar's sets and table. */
sealed interface Beat {
    Law.Phase phase();

    /** The productions that it is about. */
    default List<Production> productions() {
        return List.of();
    }

    /** The laws that it applies. */
    default List<Law> laws() {
        return List.of();
    }

    /** An element joins a set. */
    record Found(Fact fact) implements Beat {
        @Override
        public Law.Phase phase() {
            return fact.phase();
        }

        @Override
        public List<Production> productions() {
            return fact.production().stream().toList();
        }

        @Override
        public List<Law> laws() {
            return List.of(fact.law());
        }
    }

    /** A pass over the productions is complete. */
    record PassEnd(Law.Phase phase, int pass, int added) implements Beat {}

    /** A production's PREDICT set is put together. */
    record Predict(Production production, boolean vanishes) implements Beat {
        @Override
        public Law.Phase phase() {
            return Law.Phase.PREDICT;
        }

        @Override
        public List<Production> productions() {
            return List.of(production);
        }

        @Override
        public List<Law> laws() {
            return vanishes ? List.of(Law.PREDICT_BY_FIRST, Law.PREDICT_BY_FOLLOW) : List.of(Law.PREDICT_BY_FIRST);
        }
    }

    /** A production is entered in a cell; {@code isRival} if the cell had one already. */
    record Enter(Production production, Terminal column, boolean byFollow, boolean isRival) implements Ending {
        @Override
        public List<Production> productions() {
            return List.of(production);
        }

        @Override
        public List<Law> laws() {
            return List.of(byFollow ? Law.ENTRY_BY_FOLLOW : Law.ENTRY_BY_FIRST);
        }
    }

    /** A conflict is explained. */
    record Explain(Findings.Clash clash) implements Ending {
        @Override
        public List<Production> productions() {
            return clash.conflict().productions();
        }
    }

    /** The search for ambiguity reports. */
    record TwoTrees() implements Ending {}

    /** The verdict. */
    record Close() implements Ending {}

    /** The steps at which the table is what there is to look at. */
    sealed interface Ending extends Beat {
        @Override
        default Law.Phase phase() {
            return Law.Phase.TABLE;
        }
    }
}
