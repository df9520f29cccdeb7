package typetrace.web;

import java.util.ArrayList;
import java.util.List;
import typetrace.support.Json;
import typetrace.support.Resources;

/** A program from the lectures, as the page offers it. */
record Example(String lecture, String course, String title, String source) {

    /** In the file, "# Lecture | course" starts a lecture, "## Title" an example, and other lines are its source. */
    static List<Example> all() {
        List<Example> examples = new ArrayList<>();
        for (String lecture : ("\n" + Resources.text("web/examples.txt")).split("\n# ", -1)) {
            String[] parts = lecture.split("\n## ", -1);
            String[] heading = parts[0].strip().split(" \\| ", 2);
            for (int i = 1; i < parts.length; i++) {
                String[] example = parts[i].split("\n", 2);
                examples.add(new Example(heading[0], heading[1], example[0], example[1].strip()));
            }
        }
        return examples;
    }

    Json json() {
        return Json.object()
                .with("lecture", lecture)
                .with("course", course)
                .with("title", title)
                .with("source", source);
    }
}
