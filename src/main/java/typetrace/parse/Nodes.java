package typetrace.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import typetrace.syntax.Expr;
import typetrace.syntax.Form;
import typetrace.syntax.Name;
import typetrace.syntax.Problem;
import typetrace.syntax.Rejection;
import typetrace.syntax.Span;
import typetrace.syntax.TypeExpr;

/** What the lowerings of all three languages do with tokens and parse trees. */
final class Nodes {
    private Nodes() {}

    static Span span(Token token) {
        return ((Word) token).span();
    }

    static Span span(ParserRuleContext node) {
        return span(node.start, node.stop);
    }

    static Span span(Token first, Token last) {
        return new Span(first.getStartIndex(), last.getStopIndex() + 1);
    }

    static Name name(Token token) {
        return new Name(token.getText(), span(token));
    }

    static Word.Kind kind(Token token) {
        return ((Word) token).kind;
    }

    static boolean is(Token token, String spelling) {
        return token.getText().equals(spelling);
    }

    static <A, B> List<B> each(List<A> nodes, Function<A, B> lower) {
        List<B> lowered = new ArrayList<>(nodes.size());
        for (A node : nodes) {
            lowered.add(lower.apply(node));
        }
        return List.copyOf(lowered);
    }

    static <A> A last(List<A> items) {
        return items.get(items.size() - 1);
    }

    static <A> List<A> rest(List<A> items) {
        return items.subList(1, items.size());
    }

    static Rejection syntax(Span span, String message) {
        return Problem.Kind.SYNTAX.at(span, message);
    }

    /** @param feature in the plural, or otherwise fit to follow "does not cover" */
    static Rejection unsupported(Span span, String feature) {
        return Problem.Kind.UNSUPPORTED.at(span, "typetrace does not cover " + feature + ".");
    }

    /** A name without its module: {@code map} of {@code Data.List.map}, and {@code .} of {@code Prelude..}. */
    static String unqualified(String name) {
        int start = 0;
        while (Character.isUpperCase(name.codePointAt(start)) && name.indexOf('.', start) > 0) {
            start = name.indexOf('.', start) + 1;
        }
        return name.substring(start);
    }

    /** A name that is being defined, which cannot be qualified. */
    static Name binder(Token token) {
        if (!unqualified(token.getText()).equals(token.getText())) {
            throw syntax(span(token), "A name that is being defined cannot have a module's name in front of it.");
        }
        return name(token);
    }

    static boolean isConstructor(String name) {
        int first = unqualified(name).codePointAt(0);
        return Character.isUpperCase(first) || Character.isTitleCase(first) || (first == ':' && !name.equals(":="));
    }

    /** The use of a variable, a constructor or an operator. */
    static Expr reference(String name, Span span) {
        return isConstructor(name) ? new Expr.Con(name, span) : new Expr.Var(name, span);
    }

    static Expr.Literal.Kind literalKind(Token token) {
        return switch (kind(token)) {
            case INTEGER -> Expr.Literal.Kind.INTEGER;
            case FLOAT -> Expr.Literal.Kind.FLOAT;
            case CHAR -> Expr.Literal.Kind.CHAR;
            case STRING -> Expr.Literal.Kind.STRING;
            default -> Expr.Literal.Kind.BOOL;
        };
    }

    static Expr literal(Token token) {
        return new Expr.Literal(literalKind(token), token.getText(), span(token));
    }

    static Expr unit(Span span) {
        return new Expr.Literal(Expr.Literal.Kind.UNIT, "()", span);
    }

    static Expr construct(Form form, Span span, Expr... parts) {
        return new Expr.Construct(form, List.of(parts), span);
    }

    /** The first of the terms applied to the others. */
    static <N extends ParserRuleContext> Expr application(List<N> terms, Function<N, Expr> lower) {
        Expr applied = lower.apply(terms.get(0));
        for (int i = 1; i < terms.size(); i++) {
            N argument = terms.get(i);
            applied = new Expr.Apply(applied, lower.apply(argument), span(terms.get(0).start, argument.stop));
        }
        return applied;
    }

    /** The function type whose parameters and result are the parts. */
    static <N extends ParserRuleContext> TypeExpr arrows(List<N> parts, Function<N, TypeExpr> lower) {
        List<TypeExpr> types = each(parts, lower);
        TypeExpr result = last(types);
        for (int i = parts.size() - 2; i >= 0; i--) {
            result = new TypeExpr.Arrow(types.get(i), result, span(parts.get(i).start, last(parts).stop));
        }
        return result;
    }

    /** A tuple type, or the only factor. */
    static TypeExpr product(List<TypeExpr> factors, Span span) {
        return factors.size() == 1 ? factors.get(0) : new TypeExpr.Tuple(factors, span);
    }
}
