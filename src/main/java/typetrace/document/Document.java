package typetrace.document;

import java.util.List;

/**
 * Blocks in reading order.
 *
 * @param source the program that the spans of cues refer to, or nothing if there is none
 * @param title for a format that needs one outside the text, such as the name of a browser tab
 */
public record Document(String title, String source, List<Block> blocks) {}
