package typetrace.exercise;

import java.util.List;

/** SplitMix64. It is written out so that a seed means the same on every Java runtime and in the browser. */
final class Dice {
    private long state;

    Dice(long seed) {
        this.state = seed;
    }

    int below(int bound) {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return (int) ((mixed ^ (mixed >>> 31)) >>> 33) % bound;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
