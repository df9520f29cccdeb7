-- | Data.List with each Foldable or Traversable function narrowed to lists.
module Textbook.Data.List (module Narrowed, module Textbook.Data.List) where

import Prelude ()
import qualified Data.List as General
import Data.List as Narrowed hiding
  ( all, and, any, concat, concatMap, elem, find, foldl, foldl', foldl1, foldr, foldr1, length, mapAccumL, mapAccumR
  , maximum, maximumBy, minimum, minimumBy, notElem, null, or, product, sum )
import Textbook.Prelude as Narrowed
  ( all, and, any, concat, concatMap, elem, foldl, foldl1, foldr, foldr1, length, maximum, minimum, notElem, null, or
  , product, sum )

find p xs = General.find p (xs ++ [])
foldl' f z xs = General.foldl' f z (xs ++ [])
mapAccumL f s xs = General.mapAccumL f s (xs ++ [])
mapAccumR f s xs = General.mapAccumR f s (xs ++ [])
maximumBy f xs = General.maximumBy f (xs ++ [])
minimumBy f xs = General.minimumBy f (xs ++ [])
