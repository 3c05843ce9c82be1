package descent.picture.analysis;

import descent.analysis.ConstructionRule;
import descent.analysis.SetAddition;
import descent.grammar.Production;
import descent.grammar.Terminal;
import java.util.List;

/** One step of working out a grammar's sets and table. */
sealed interface AnalysisStep {
    ConstructionRule.Phase phase();

    /** The productions that it is about. */
    default List<Production> productions() {
        return List.of();
    }

    /** The rules of the method that it applies. */
    default List<ConstructionRule> rules() {
        return List.of();
    }

    /** An element joins a set. */
    record Found(SetAddition addition) implements AnalysisStep {
        @Override
        public ConstructionRule.Phase phase() {
            return addition.phase();
        }

        @Override
        public List<Production> productions() {
            return addition.production().stream().toList();
        }

        @Override
        public List<ConstructionRule> rules() {
            return List.of(addition.rule());
        }
    }

    /** A pass over the productions is complete. */
    record PassEnd(ConstructionRule.Phase phase, int pass, int added) implements AnalysisStep {}

    /** A production's PREDICT set is put together. */
    record Predict(Production production, boolean vanishes) implements AnalysisStep {
        @Override
        public ConstructionRule.Phase phase() {
            return ConstructionRule.Phase.PREDICT;
        }

        @Override
        public List<Production> productions() {
            return List.of(production);
        }

        @Override
        public List<ConstructionRule> rules() {
            return vanishes
                    ? List.of(ConstructionRule.PREDICT_BY_FIRST, ConstructionRule.PREDICT_BY_FOLLOW)
                    : List.of(ConstructionRule.PREDICT_BY_FIRST);
        }
    }

    /** A production is entered in a cell; {@code isRival} if the cell had one already. */
    record Enter(Production production, Terminal column, boolean byFollow, boolean isRival) implements Ending {
        @Override
        public List<Production> productions() {
            return List.of(production);
        }

        @Override
        public List<ConstructionRule> rules() {
            return List.of(byFollow ? ConstructionRule.ENTRY_BY_FOLLOW : ConstructionRule.ENTRY_BY_FIRST);
        }
    }

    /** A conflict is explained. */
    record Explain(SearchFindings.ConflictGroup conflictGroup) implements Ending {
        @Override
        public List<Production> productions() {
            return conflictGroup.conflict().productions();
        }
    }

    /** The search for ambiguity reports. */
    record TwoTrees() implements Ending {}

    /** The verdict. */
    record Close() implements Ending {}

    /** The steps at which the table is what there is to look at. */
    sealed interface Ending extends AnalysisStep {
        @Override
        default ConstructionRule.Phase phase() {
            return ConstructionRule.Phase.TABLE;
        }
    }
}
