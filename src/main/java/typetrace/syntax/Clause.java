package typetrace.syntax;

import java.util.List;

/** One equation of a function, or one arm of a case, which has one pattern. Guards and {@code where} are in the body. */
public record Clause(List<Pattern> patterns, Expr body, Span span) {}
