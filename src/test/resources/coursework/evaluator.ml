(* Project 3: MiniML evaluator + type checker *)

type id = string

type binop = Plus | Minus | Times | Less | Equal

type expr =
    Int of int
  | Bool of bool
  | Var of id
  | Binop of binop * expr * expr
  | If of expr * expr * expr
  | Fun of id * ty * expr
  | App of expr * expr
  | Let of id * expr * expr
and ty = TInt | TBool | TArrow of ty * ty

type value = VInt of int | VBool of bool | VClosure of id * expr * env
and env = (id * value) list

exception Unbound of id
exception TypeError of string
exception Stuck

let empty : env = []
let extend env x v = (x,v)::env

let rec lookup x = function
    [] -> raise (Unbound x)
  | (y,v)::_ when x = y -> v
  | _::rest -> lookup x rest

let rec string_of_ty = function
  | TInt -> "int" | TBool -> "bool"
  | TArrow (TArrow _ as a, b) -> "(" ^ string_of_ty a ^ ") -> " ^ string_of_ty b
  | TArrow (a, b) -> Printf.sprintf "%s -> %s" (string_of_ty a) (string_of_ty b)

let arith op a b = match op, a, b with
  | Plus, VInt a, VInt b -> VInt (a+b)
  | Minus, VInt a, VInt b -> VInt (a-b)
  | Times, VInt a, VInt b -> VInt (a*b)
  | Less, VInt a, VInt b -> VBool (a<b)
  | Equal, _, _ -> VBool (a=b)
  | _ -> raise Stuck

let rec eval (env:env) (e:expr) : value =
  match e with
  | Int n -> VInt n
  | Bool b -> VBool b
  | Var x -> lookup x env
  | Binop (op,l,r) -> arith op (eval env l) (eval env r)
  | If (c,t,f) ->
    begin match eval env c with
      | VBool true -> eval env t
      | VBool false -> eval env f
      | _ -> raise Stuck
    end
  | Fun (x,_,b) -> VClosure (x,b,env)
  | App (f,a) -> (
      match eval env f with
      | VClosure (x,b,env') -> eval (extend env' x (eval env a)) b
      | _ -> raise Stuck )
  | Let (x,e1,e2) ->
      let v = eval env e1 in
      eval (extend env x v) e2

(* ---------- part 2 ---------- *)

let ( >>= ) r f = match r with Ok x -> f x | Error e -> Error e
let return x = Ok x

let expect want got =
  if want = got then return ()
  else Error ("expected " ^ string_of_ty want ^ ", got " ^ string_of_ty got)

let rec check ctx = function
  | Int _ -> return TInt
  | Bool _ -> return TBool
  | Var x -> (try Ok (lookup x ctx) with Unbound y -> Error ("unbound " ^ y))
  | Binop ((Plus|Minus|Times), a, b) -> both ctx a b TInt
  | Binop (_, a, b) -> both ctx a b TBool
  | If (c, a, b) ->
    check ctx c >>= expect TBool >>= fun () ->
    check ctx a >>= fun t ->
    check ctx b >>= expect t >>= fun _ -> return t
  | Fun (x, t, b) -> Result.map (fun r -> TArrow (t, r)) (check (extend ctx x t) b)
  | App (f, a) -> check ctx f >>= (function
      | TArrow (p, r) -> check ctx a >>= expect p >>= fun () -> Ok r
      | _ -> Error "not a function")
  | Let (x, a, b) -> check ctx a >>= fun t -> check ((x, t) :: ctx) b
and both ctx a b result =
  check ctx a >>= expect TInt >>= fun () ->
  check ctx b >>= expect TInt >>= fun () -> return result

let fresh =
  let n = ref 0 in
  fun () -> incr n; "x" ^ string_of_int !n

let run e =
  match check [] e with
  | Error m -> raise @@ TypeError m
  | Ok t -> eval empty e, t
  | exception Not_found -> assert false

let test1 = Let ("f", Fun ("x", TInt, Binop (Plus, Var "x", Int (-1))), App (Var "f", Int 3));;
let _ = run test1;;
