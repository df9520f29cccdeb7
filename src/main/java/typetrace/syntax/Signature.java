package typetrace.syntax;

/** {@code f :: t}, {@code f : t}, {@code val f : t}, or the {@code 'a . t} of OCaml's {@code let f : 'a . t = e}. */
public record Signature(Name name, TypeScheme type, Span span) {}
