(* lab 8: records, refs, arrays.  NOT FINISHED: see bottom *)
open List

type account = { owner : string; mutable balance : float; mutable history : float list }

exception Overdrawn of float

let create owner = { owner; balance = 0.; history = [] }

let deposit a x =
  a.balance <- a.balance +. x;
  a.history <- x :: a.history

let withdraw ({balance; _} as a) x =
  if x > balance then raise (Overdrawn (x -. balance))
  else deposit a (-. x)

let rename a owner = { a with owner }
let total accounts = fold_left (fun s {balance=b} -> s +. b) 0.0 accounts

let try_all a xs =
  iter (fun x -> try withdraw a x with
    Overdrawn by -> Printf.printf "%s is short by %f\n" a.owner by) xs

(* stacks *)
type 'a stack = { mutable items : 'a list }
let make () = { items = [] }
let push x s = s.items <- x :: s.items
let pop s = match s.items with
  | [] -> None
  | x::r -> s.items <- r; Some x

let shared = make ()
let undo = make ()
let () = push "start" undo

let balanced str =
  let s = make () and ok = ref true in
  String.iter (function
      | '(' | '[' as c -> push c s
      | ')' -> if pop s <> Some '(' then ok := false
      | ']' -> if pop s <> Some '[' then ok := false
      | _ -> ()) str;
  !ok && s.items = []

(* arrays *)
let swap a i j =
  let t = a.(i) in a.(i) <- a.(j); a.(j) <- t

let bubble a =
  let n = Array.length a in
  for i = n-1 downto 1 do
    for j = 0 to i - 1 do
      if a.(j) > a.(j+1) then swap a j (j+1)
    done;
  done

let search a x =
  let lo = ref 0 and hi = ref (Array.length a) in
  while !lo < !hi do
    let mid = (!lo + !hi) / 2 in
    if a.(mid) < x then lo := mid + 1 else hi := mid
  done;
  !lo

let transpose m =
  Array.init (Array.length m.(0)) (fun j -> Array.map (fun row -> row.(j)) m)

let memo f =
  let table = Hashtbl.create 16 in
  let rec g x =
    match Hashtbl.find_opt table x with
    | Some y -> y
    | None -> let y = f g x in Hashtbl.add table x y; y
  in g

let fib = memo (fun self n -> if n < 2 then n else self (n-1) + self (n-2))
let cached_id = memo (fun _ x -> x)

(* streams *)
type 'a stream = Cons of 'a * (unit -> 'a stream)

let rec from n = Cons (n, fun () -> from (n+1))
let rec take n (Cons (h, t)) = if n = 0 then [] else h :: take (n-1) (t ())
let rec smap f (Cons (h,t)) = Cons (f h, fun () -> smap f (t ()))
let nothing = rev []

type 'a tree = Lf | Br of 'a * 'a tree * 'a tree

let rec fold f e = function Lf -> e | Br (v,l,r) -> f v (fold f e l) (fold f e r)
let size t = fold (fun _ l r -> 1 + l + r) 0 t
let mirror = fold (fun v l r -> Br (v, r, l)) Lf

let label t =
  let next = ref 0 in
  let rec go = function
    | Lf -> Lf
    | Br (v, l, r) ->
      let l = go l in
      let i = !next in
      incr next;
      Br ((i, v), l, go r)
  in
  go t

type 'a nested = Flat of 'a | Deep of ('a * 'a) nested
let rec depth : 'a. 'a nested -> int = function
  | Flat _ -> 0
  | Deep n -> 1 + depth n

(* let balance t = ??? *)
let balance t = failwith "TODO"
