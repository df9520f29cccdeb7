package typetrace.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A good file of each kind that typetrace reads, and the command that reads it. */
enum Specimen {
    HASKELL("my work.hs", "trace", """
            -- Café: a shape and its area
            data Shape = Square Int | Box { w :: Int, h :: Int } deriving (Eq, Show)
            area s = case s of
                    Square n -> n * n
                    Box a b | a < 0 -> 0
                            | otherwise -> a * b
            names xs = [(x, "é") | x <- xs, big x]
                    where big = (> 1) . area
            """),
    OCAML("my work.ml", "trace", """
            (* Café: a tree and its size *)
            type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
            let rec size = function
                    | Leaf -> 0
                    | Node (l, _, r) -> size l + 1 + size r
            let name t = let seen = ref [] in if size t > 0 then ("é", !seen @ [1]) else ("", [])
            """),
    ELM("my work.elm", "trace", """
            -- Café: people and their ages
            type alias Person = { name : String, age : Int }
            older : Person -> Person
            older p =
                    { p | age = p.age + 1, name = "é" }
            ages xs =
                    case xs of
                            [] -> []
                            x :: rest -> (x |> older).age :: ages rest
            """),
    EQUATIONS("my equations.txt", "unify", """
            a -> b = (c * int) -> c list
                    c = bool
            """),
    COURSE("my own.course", "-e 'fun x -> if x then 1 else 2' --course", """
            version = 1
            # Café
            title = Théorie des types
            language = ocaml
            let =        mono
            variables = t1
            """),
    TREE("my tree.txt", "check", """
            Problème 1

            |- fun f -> f 1 : a -> b -| a = int -> b
                    f : a |- f 1 : b -| a = int -> b
                            f : a |- f : a -| {}
                            f : a |- 1 : int -| {}
            a := int -> b
            Answer: (int -> 'b) -> 'b
            """),
    LATEX_TREE("my tree.tex", "check", """
            % Problème 2
            \\begin{prooftree}
                    \\AxiomC{$x : \\alpha \\vdash x : \\alpha$}
                    \\RightLabel{abs}
                    \\UnaryInfC{$\\vdash \\lambda x. x : \\alpha \\to \\alpha$}
            \\end{prooftree}
            """),
    DEDUCTION("my deduction.md", "check", """
            # Problème 3

            ```
            apply f x = f x
            f        :: t1
            x :: t2
            f x :: t3
            t1 = t2 -> t3
            apply :: (a -> b) -> a -> b
            ```
            """),
    HANDOUT("my notes.md", "handout --format latex", """
            # Théorie

            ```typetrace --style prose
            f x =
                    (x, "é")
            ```

            ```typetrace type
            g = f 'c'
            ```
            """),
    LATEX_HANDOUT("my notes.tex", "handout", """
            Theory
            \\begin{typetrace}[--lang ocaml]
            fun x ->
                    x + 1
            \\end{typetrace}
            """);

    private final String file;
    private final String command;
    private final String text;

    Specimen(String file, String command, String text) {
        this.file = file;
        this.command = command;
        this.text = text;
    }

    String file() {
        return file;
    }

    String text() {
        return text;
    }

    Run run(Path folder, byte[] content, String... options) throws IOException {
        Files.write(folder.resolve(file), content);
        return run(folder, options);
    }

    Run run(Path folder, String... options) {
        return Run.in(folder, Run.words(command + " '" + file + "' " + String.join(" ", options)));
    }
}
