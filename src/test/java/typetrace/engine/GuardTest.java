package typetrace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import typetrace.syntax.Problem;
import typetrace.syntax.Rejection;

class GuardTest {
    @Test
    void hasRoomForDeepRecursion() {
        assertThat(Guard.onDeepStack(() -> depth(1_000_000))).isEqualTo(1_000_000);
    }

    private static int depth(int levels) {
        return levels == 0 ? 0 : 1 + depth(levels - 1);
    }

    @Test
    void anExhaustedStackIsALimit() {
        Problem problem = problemOf(() -> {
            throw new StackOverflowError();
        });
        assertThat(problem.kind()).isEqualTo(Problem.Kind.LIMIT);
    }

    @Test
    void aFaultIsOneLineWithItsPlace() {
        Problem problem = problemOf(() -> {
            throw new IllegalStateException("two\nlines");
        });
        assertThat(problem.kind()).isEqualTo(Problem.Kind.INTERNAL);
        assertThat(problem.message()).hasLineCount(1).contains("two lines", "GuardTest.java:");
    }

    private static Problem problemOf(Supplier<Object> work) {
        return catchThrowableOfType(Rejection.class, () -> Guard.onDeepStack(work))
                .problem();
    }
}
