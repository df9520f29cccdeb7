package typetrace.engine;

import typetrace.document.Document;

/** A derivation, and the answer that it ends with. */
public record Report(Document document, Answer answer) {}
