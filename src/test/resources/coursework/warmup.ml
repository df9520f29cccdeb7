(* HW1 -- lists and recursion
   collaborators: none (* asked in office hours about #7 *) *)

let rec last = function
  | [] -> None
  | [x] -> Some x
  | _ :: t -> last t;;

let rec nth l n = match l with
    [] -> failwith "nth"
  | h::t -> if n=0 then h else nth t (n-1)
;;

let length l =
  let rec go acc = function [] -> acc | _::t -> go (acc+1) t in
  go 0 l

let rev l = List.fold_left (fun a x -> x::a) [] l
let is_pal l = l = rev l

(* 4 *)
type 'a node = One of 'a | Many of 'a node list

let flatten l =
  let rec aux acc = function
    | [] -> acc
    | One x :: t -> aux (x :: acc) t
    | Many l :: t -> aux (aux acc l) t
  in rev (aux [] l)

let rec compress = function
  | a :: (b :: _ as t) -> if a = b then compress t else a :: compress t
  | smaller -> smaller

let encode l =
  let rec aux count acc = function
    | [] -> []
    | [x] -> (count+1, x) :: acc
    | a :: (b :: _ as t) when a = b -> aux (count + 1) acc t
    | a :: t -> aux 0 ((count+1,a) :: acc) t in
  List.rev (aux 0 [] l);;

(* 7 *)
let rec range a b = if a > b then [] else a :: range (a+1) b
let (--) = range
let ( >> ) f g x = g (f x)

let sum_sq = List.map (fun x -> x*x) >> List.fold_left (+) 0
let lengths = List.map length   (* why does utop print _weak here?? *)

let rec insert cmp x = function
  | h :: t when cmp x h > 0 -> h :: insert cmp x t
  | l -> x :: l
let sort cmp l = List.fold_right (insert cmp) l []

let rec split = function
  | [] | [_] as l -> l, []
  | a::b::t -> let l, r = split t in a::l, b::r

let rec merge a b = match a, b with
  | [], l | l, [] -> l
  | x::xs, y::ys ->
      if x <= y then x :: merge xs b
      else y :: merge a ys

let rec msort l =
  match l with
  | [] | [_] -> l
  | _ -> let (a,b) = split l in
    merge (msort a) (msort b)

let rec even n = n = 0 || odd (n-1)
and odd n = n <> 0 && even (n-1)

let rec gcd (a:int) (b:int) : int = if b = 0 then a else gcd b (a mod b)

let average l =
  List.fold_left (+.) 0. l /. float_of_int (length l)

let deriv f dx = fun x -> (f (x +. dx) -. f x) /. dx

let rec repeat n f x = if n <= 0 then x else repeat (n - 1) f (f x)

let is_vowel c = match Char.lowercase_ascii c with
  'a'|'e'|'i'|'o'|'u' -> true | _ -> false

let explode s = List.init (String.length s) (fun i -> s.[i])
let vowels s = s |> explode |> List.filter is_vowel |> length

let rec powerset = function
  | [] -> [[]]
  | x :: xs -> let p = powerset xs in
               p @ List.map (fun s -> x :: s) p

let rec zip a b = match (a,b) with
  | ([],[]) -> Some []
  | (x::a', y::b') -> (match zip a' b' with
                       | None -> None
                       | Some r -> Some ((x,y)::r))
  | _ -> None

(* tests *)
let () = assert (last [1;2;3] = Some 3)
let () = assert (sum_sq (1--3) = 14);
  assert (msort [3;1;2;] = [1;2;3]);
  print_endline "ok"
;;
Printf.printf "%d vowels, mean %.1f\n" (vowels "homework") (average [1.;2.5]);;
