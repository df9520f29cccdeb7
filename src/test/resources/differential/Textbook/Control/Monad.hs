-- | Control.Monad with each Foldable or Traversable function narrowed to lists.
module Textbook.Control.Monad (module Narrowed, module Textbook.Control.Monad) where

import Prelude ((++))
import qualified Control.Monad as General
import Control.Monad as Narrowed hiding (foldM, foldM_, forM, forM_, mapM, mapM_, msum, sequence, sequence_)
import Textbook.Prelude as Narrowed (mapM, mapM_, sequence, sequence_)

foldM f z xs = General.foldM f z (xs ++ [])
foldM_ f z xs = General.foldM_ f z (xs ++ [])
forM xs = General.forM (xs ++ [])
forM_ xs = General.forM_ (xs ++ [])
msum xs = General.msum (xs ++ [])
