module Exercises exposing (Tree(..), insert, sort)

import List exposing (map, filter)
import Tuple as T


-- 1 warm up

double x = x * 2

square x =
  x ^ 2

twice f = f >> f

greet name = "Hello " ++ name ++ "!"

echo x = x ++ x

between lo hi x = lo <= x && x <= hi

collatz n =
  if n == 1 then 0
  else if modBy 2 n == 0 then 1 + collatz (n // 2)
  else 1 + collatz (3 * n + 1)


-- 2 lists

len list =
  case list of
    [] -> 0
    _ :: rest -> 1 + len rest

zip xs ys =
  case (xs, ys) of
    (x :: xt, y :: yt) ->
      (x, y) :: zip xt yt
    _ ->
      []

last l = case l of
  [] -> Nothing
  [x] -> Just x
  _ :: t -> last t

sort xs =
  case xs of
    [] -> []
    pivot :: rest ->
      let
        (small, big) = List.partition (\x -> x < pivot) rest
      in
        sort small ++ pivot :: sort big

positions wanted xs =
  xs
    |> List.indexedMap T.pair
    |> filter (\(_, x) -> x == wanted)
    |> map T.first

dedupe xs =
  case xs of
    a :: ((b :: _) as rest) ->
      if a == b then dedupe rest else a :: dedupe rest
    _ -> xs


-- 3 trees

type Tree a
  = Empty
  | Node a (Tree a) (Tree a)

insert : comparable -> Tree comparable -> Tree comparable
insert x tree =
  case tree of
    Empty -> Node x Empty Empty
    Node y left right ->
      case compare x y of
        LT -> Node y (insert x left) right
        GT -> Node y left (insert x right)
        EQ -> tree

fromList xs = List.foldl insert Empty xs

fold f acc tree =
  case tree of
    Empty -> acc
    Node x l r -> fold f (f x (fold f acc l)) r

sumTree t = fold (+) 0 t

toList t = List.reverse (fold (::) [] t)

depth tree =
  case tree of
    Empty -> 0
    Node _ l r -> 1 + max (depth l) (depth r)

isEven n = if n == 0 then True else isOdd (n - 1)
isOdd n = if n == 0 then False else isEven (n - 1)

both =
  let
    wrap x = [ x ]
  in
  ( wrap 'a', wrap "b" )
