package typetrace.cli;

import typetrace.course.Course;
import typetrace.engine.Report;
import typetrace.explain.View;
import typetrace.syntax.Source;

/** What {@code trace} and {@code unify} share: one input, one document, and the status of its answer. */
final class Reports {
    interface Job {
        Report run(Source source, Course course, View view);
    }

    private Reports() {}

    static int print(Invocation invocation, Job job) {
        Input input = invocation.source();
        Course course = invocation.course();
        View view = Settings.view(invocation.arguments());
        Output output = invocation.output();
        try {
            return Failure.attempt(input, source -> print(job.run(source, course, view), source, course, output));
        } catch (Failure failure) {
            return Answers.report(failure, invocation, output);
        }
    }

    private static int print(Report report, Source source, Course course, Output output) {
        if (output.format() == OutputFormat.JSON) {
            output.print(Answers.json(source, report.answer(), course)
                    .with("steps", JsonSteps.of(report.document().blocks())));
        } else {
            output.print(report.document());
        }
        return report.answer().exitStatus();
    }
}
