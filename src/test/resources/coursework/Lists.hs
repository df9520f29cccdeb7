-- CS 211  lab 3
-- due friday!!
module Lists where

import Data.Char (toUpper, isAlpha, ord, chr, isLower)
import Data.List

{- Q1. rewrite with foldr
   {- old attempt
   myLen = foldr (+1) 0
   -}
-}
myLen xs = foldr (\_ n -> n+1) 0 xs
myMap f = foldr (\x acc -> f x : acc) []
myFilter p = foldr step []
    where step x acc | p x       = x:acc
                     | otherwise = acc

myReverse :: [a]->[a]
myReverse = foldl (flip (:)) []

-- Q2
compress [] = []
compress [x] = [x]
compress (x:rest@(y:_))
  | x==y = compress rest
  | otherwise = x:compress rest

encode xs = [ (length g, head g) | g <- group xs ]
decode = concatMap (uncurry replicate)

-- Q3 caesar
let2int c = ord c - ord 'a'
int2let n = chr (ord 'a' + n)

shift n c | isLower c = int2let ((let2int c + n) `mod` 26)
          | otherwise = c

caesar :: Int -> String -> String
caesar n xs = [shift n x | x<-xs]

percent n m = (fromIntegral n / fromIntegral m) * 100

freqs xs = [percent (count x xs) n | x <- ['a'..'z']]
  where
    n = length (filter isLower xs)
    count x = length . filter (==x)

chisqr os es = sum [((o-e)^2)/e | (o,e) <- zip os es]

rotate n xs = drop n xs ++ take n xs

-- Q4 sorting
qsort [] = []
qsort (p:xs) = qsort small ++ [p] ++ qsort big
   where (small,big) = partition (<p) xs

merge xs [] = xs
merge [] ys = ys
merge (x:xs) (y:ys) = if x <= y
  then x : merge xs (y:ys)
  else y : merge (x:xs) ys

msort xs
 | length xs < 2 = xs
 | otherwise =
     let (l, r) = halve xs
         l' = msort l
         r' = msort r
     in merge l' r'

halve xs = splitAt (length xs `div` 2) xs

-- Q5  (not sure about this one)
primes = sieve [2..]
  where sieve (p:xs) = p : sieve [x | x <- xs, x `mod` p /= 0]

fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

pyths n = [(x,y,z) | x<-[1..n], y<-[x..n], z<-[y..n], x^2+y^2==z^2]

perfect n = sum (init (factors n)) == n
factors n = [d | d <- [1..n], mod n d == 0]

isEven 0 = True
isEven n = isOdd (n-1)
isOdd 0 = False
isOdd n = isEven (n-1)

mean xs = sum xs / fromIntegral (length xs)

capitalise = unwords . map cap . words
  where cap ""     = ""
        cap (c:cs) = toUpper c : cs

palindrome s = t == reverse t where t = map toUpper $ filter isAlpha s

infixl 6 |+|
(a,b) |+| (c,d) = (a+c, b+d)

walk = foldl' (|+|) (0,0)

powerset [] = [[]]
powerset (x:xs) = let ps = powerset xs in ps ++ map (x:) ps

main = do
    putStrLn "tests"
    print (compress "aaabcc")
    print $ take 10 primes
    let m = mean [1,2,3.5]
    putStrLn ("mean: " ++ show m)
    mapM_ print (pyths 20)
