package typetrace.rules;

import java.util.ArrayList;
import java.util.List;
import typetrace.course.RuleId;
import typetrace.course.Style;
import typetrace.syntax.Clause;
import typetrace.syntax.Expr;
import typetrace.syntax.Language;
import typetrace.syntax.Pattern;
import typetrace.syntax.Span;
import typetrace.types.Type;

/** The rules of constructs whose parameters or patterns bind names, each at one type. */
final class Functions {
    private final Expressions site;

    Functions(Expressions site) {
        this.site = site;
    }

    Term lambda(Expr.Lambda lambda) {
        if (site.language() != Language.OCAML) {
            Patterns.checkDistinct(lambda.parameters());
        }
        return lambda(lambda, 0, Phrase.of(lambda.span()));
    }

    /** Two styles take all the parameters in one step, and the others take one at a time. */
    private Term lambda(Expr.Lambda lambda, int first, Phrase phrase) {
        int count = lambda.parameters().size();
        int end = site.style() == Style.EQUATIONS || site.style() == Style.ALGORITHM ? count : first + 1;
        List<Pattern> taken = lambda.parameters().subList(first, end);
        Schema rule = new Schema();
        Patterns patterns = new Patterns(site, rule);
        List<Type> parameters = taken.stream().map(patterns::parameter).toList();
        List<Rule.Bound> binds = patterns.bindParameters(taken, parameters);
        Term body = site.scope()
                .with(binds, () -> end == count ? site.term(lambda.body()) : lambda(lambda, end, rest(lambda, end)));
        return rule.node(RuleId.FUN, Type.function(parameters, rule.premise(body, binds, false)), phrase);
    }

    /** {@code fun y -> e} out of {@code fun x y -> e}. */
    private Phrase rest(Expr.Lambda lambda, int parameter) {
        String text = site.program().source().text();
        int start = lambda.parameters().get(parameter - 1).span().end();
        while (text.charAt(start) == ')' || Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return Phrase.after(
                new Span(lambda.span().start(), lambda.span().start() + 1),
                new Span(start, lambda.span().end()));
    }

    Term match(Expr.Case match) {
        Schema rule = new Schema();
        Term scrutinee = site.term(match.scrutinee());
        List<Type> arms = arms(match.arms(), rule.premise(scrutinee), rule);
        return rule.node(RuleId.MATCH, rule.equateAll(arms), Phrase.of(match.span()));
    }

    Term function(Expr.LambdaCase function) {
        Schema rule = new Schema();
        Type parameter = rule.fresh();
        Type result = rule.equateAll(arms(function.arms(), parameter, rule));
        return rule.node(RuleId.FUNCTION, Type.arrow(parameter, result), Phrase.of(function.span()));
    }

    Term attempt(Expr.Try attempt) {
        Schema rule = new Schema();
        List<Type> outcomes = new ArrayList<>(List.of(rule.premise(site.term(attempt.body()))));
        outcomes.addAll(arms(attempt.handlers(), Type.con("exn"), rule));
        return rule.node(RuleId.TRY, rule.equateAll(outcomes), Phrase.of(attempt.span()));
    }

    /** All the patterns come before any body, so that the type of the matched value is settled first. */
    private List<Type> arms(List<Clause> arms, Type matched, Schema rule) {
        Patterns patterns = new Patterns(site, rule);
        List<List<Rule.Bound>> binds = arms.stream()
                .map(arm -> patterns.bind(arm.patterns().get(0), matched))
                .toList();
        List<Type> types = new ArrayList<>();
        for (int i = 0; i < arms.size(); i++) {
            Expr body = arms.get(i).body();
            types.add(rule.premise(site.scope().with(binds.get(i), () -> site.term(body)), binds.get(i), false));
        }
        return types;
    }

    Term loop(Expr.For loop) {
        Schema rule = new Schema();
        Type integer = site.types().integer();
        rule.equate(rule.premise(site.term(loop.from())), integer);
        rule.equate(rule.premise(site.term(loop.to())), integer);
        List<Rule.Bound> binds = new Patterns(site, rule)
                .bind(new Pattern.Var(loop.counter().text(), loop.counter().span()), integer);
        rule.premise(site.scope().with(binds, () -> site.term(loop.body())), binds, false);
        return rule.node(RuleId.FOR, site.types().unit(), Phrase.of(loop.span()));
    }
}
