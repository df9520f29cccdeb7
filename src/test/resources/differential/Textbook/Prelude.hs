-- | GHC's Prelude with each Foldable or Traversable function narrowed to lists.
module Textbook.Prelude (module Narrowed, module Textbook.Prelude) where

import qualified Prelude as General
import Prelude as Narrowed hiding
  ( all, and, any, concat, concatMap, elem, foldl, foldl1, foldr, foldr1, length, mapM, mapM_, maximum, minimum
  , notElem, null, or, product, sequence, sequence_, sum )

infix 4 `elem`, `notElem`

all p xs = General.all p (xs ++ [])
and xs = General.and (xs ++ [])
any p xs = General.any p (xs ++ [])
concat xs = General.concat (xs ++ [])
concatMap f xs = General.concatMap f (xs ++ [])
elem x xs = General.elem x (xs ++ [])
foldl f z xs = General.foldl f z (xs ++ [])
foldl1 f xs = General.foldl1 f (xs ++ [])
foldr f z xs = General.foldr f z (xs ++ [])
foldr1 f xs = General.foldr1 f (xs ++ [])
length xs = General.length (xs ++ [])
mapM f xs = General.mapM f (xs ++ [])
mapM_ f xs = General.mapM_ f (xs ++ [])
maximum xs = General.maximum (xs ++ [])
minimum xs = General.minimum (xs ++ [])
notElem x xs = General.notElem x (xs ++ [])
null xs = General.null (xs ++ [])
or xs = General.or (xs ++ [])
product xs = General.product (xs ++ [])
sequence xs = General.sequence (xs ++ [])
sequence_ xs = General.sequence_ (xs ++ [])
sum xs = General.sum (xs ++ [])
