package descent.practice;

import java.util.Optional;
import java.util.function.Function;

/** Looks for a difference beyond the short sentences: each grammar's covering sentences are tried on the other. */
final class WitnessSearch {
    /** A sentence of only one of them. */
    record Found(String sentence, boolean isInReference) {}

    private final Function<String, Optional<Boolean>> reference;
    private final Function<String, Optional<Boolean>> submission;
    private int tried;
    private boolean isWhole = true;

    WitnessSearch(CodedLanguage reference, CodedLanguage submission) {
        this.reference = reference.recognizer();
        this.submission = submission.recognizer();
    }

    Optional<Found> among(CodedLanguage.Probes ofReference, CodedLanguage.Probes ofSubmission) {
        Optional<String> missing = firstRejected(ofReference, submission, Integer.MAX_VALUE);
        return firstRejected(
                        ofSubmission, reference, missing.map(String::length).orElse(Integer.MAX_VALUE))
                .map(extra -> new Found(extra, false))
                .or(() -> missing.map(sentence -> new Found(sentence, true)))
                .map(this::shrunk);
    }

    int tried() {
        return tried;
    }

    /** False if a budget ended first. */
    boolean isWhole() {
        return isWhole;
    }

    private Optional<String> firstRejected(
            CodedLanguage.Probes probes, Function<String, Optional<Boolean>> judge, int shorterThan) {
        isWhole &= probes.areWhole();
        for (String sentence : probes.sentences()) {
            Optional<Boolean> verdict = sentence.length() < shorterThan ? judge.apply(sentence) : Optional.empty();
            if (!verdict.orElse(false)) {
                isWhole &= verdict.isPresent();
                return verdict.map(rejected -> sentence);
            }
            tried++;
        }
        return Optional.empty();
    }

    /** Cuts out stretches of tokens, the longest first, for as long as what is left still tells the two apart. */
    private Found shrunk(Found witness) {
        String sentence = witness.sentence();
        for (int cut = sentence.length(); cut > 0; cut--) {
            for (int from = 0; from + cut <= sentence.length(); from++) {
                String rest = sentence.substring(0, from) + sentence.substring(from + cut);
                Optional<Boolean> isInReference = reference.apply(rest);
                if (isInReference.isPresent() && submission.apply(rest).equals(Optional.of(!isInReference.get()))) {
                    return shrunk(new Found(rest, isInReference.get()));
                }
            }
        }
        return witness;
    }
}
