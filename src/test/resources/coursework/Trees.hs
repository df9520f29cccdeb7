import qualified Data.List as L
import Data.Maybe
import Data.Ord (comparing)
import Prelude hiding (lookup)

-- exercise 1: search trees

data Tree k v = Tip | Bin (Tree k v) k v (Tree k v)
	deriving Show

insert k v Tip = Bin Tip k v Tip
insert k v (Bin l k' v' r) = case compare k k' of
	LT -> Bin (insert k v l) k' v' r
	GT -> Bin l k' v' (insert k v r)
	EQ -> Bin l k v r

lookup _ Tip = Nothing
lookup k (Bin l k' v r)
  | k < k' = lookup k l
  | k > k' = lookup k r
  | otherwise = Just v

fromList kvs = foldr (uncurry insert) Tip kvs

foldTree _ z Tip = z
foldTree f z (Bin l k v r) = f (foldTree f z l) (k,v) (foldTree f z r)

toList = foldTree (\l x r -> l ++ x : r) []
height t = foldTree (\l _ r -> 1 + max l r) 0 t

instance Functor (Tree k) where
    fmap _ Tip = Tip
    fmap f (Bin l k v r) = Bin (fmap f l) k (f v) (fmap f r)

-- exercise 2: classes

class Shape s where
  area, perimeter :: s -> Double
  describe :: s -> String
  describe s = "area " ++ show (area s)

data Circle = Circle Double
data Rect = Rect {width, depth :: Double} deriving (Eq, Ord)

instance Shape Circle where
  area (Circle r) = pi*r*r
  perimeter (Circle r) = 2 * pi * r
instance Shape Rect where
  area r = width r * depth r
  perimeter Rect{width = w, depth = d} = 2*(w+d)
  describe _ = "a rectangle"

biggest shapes = L.maximumBy (comparing area) shapes
ratio a b = area a / perimeter b
widen by r = r { width = width r + by }

newtype Poly a = Poly [a] deriving (Eq, Show)

instance Num a => Num (Poly a) where
  Poly a + Poly b = Poly (longZip a b)
    where longZip [] ys = ys
          longZip xs [] = xs
          longZip (x:xs) (y:ys) = x+y : longZip xs ys
  Poly [] * _ = Poly []
  Poly (a:as) * q@(Poly bs) = Poly (map (a*) bs) + shifted (Poly as * q)
  negate (Poly as) = Poly (map negate as)
  fromInteger n = Poly [fromInteger n]
  abs = undefined ; signum = undefined

shifted (Poly cs) = Poly (0:cs)
x = Poly [0,1]
square = (x + 1)^2

newtype MaxInt = MaxInt Int
instance Semigroup MaxInt where MaxInt a <> MaxInt b = MaxInt (max a b)
instance Monoid MaxInt where mempty = MaxInt minBound

summary f = mconcat . map (f . snd) . toList

-- exercise 3: marks

data Student = Student
  { name  :: String
  , marks :: [Int]
  , tutor :: Maybe String
  } deriving (Show, Eq)

average s | null (marks s) = Nothing
          | otherwise = Just $ fromIntegral (sum ms) / L.genericLength ms
  where ms = marks s

grade s
  | Just a <- average s, a >= 70 = 'A'
  | isJust (average s) = 'B'
  | otherwise = '-'

ranking = map name . L.sortBy (flip $ comparing (sum . marks))
tutors = L.nub . mapMaybe tutor

data Nested a = Flat a | Nest (Nested [a])

levels :: Nested a -> Int
levels (Flat _) = 0
levels (Nest n) = 1 + levels n

(lo, hi) = (minimum sample, maximum sample) where sample = "homework"
