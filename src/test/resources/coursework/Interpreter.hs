{-
  Assignment 2: a little interpreter
  (parser is adapted from the tutorial session)
-}
module Main (main, eval) where
import Data.Char
import Data.Maybe (fromMaybe)
import Control.Applicative

type Name = String
type Env = [(Name, Value)]

data Op = Add | Sub | Mul | Div deriving (Show, Eq, Enum, Bounded)

data Expr = Num Int
          | Var Name
          | Bin Op Expr Expr
          | Let Name Expr Expr
          | Lam Name Expr | App Expr Expr
          | IfZ Expr Expr Expr
  deriving (Show,Eq)

data Value = I Int | Closure Env Name Expr

instance Show Value where
  show (I n) = show n
  show Closure{} = "<function>"

-- part A ----------------------------------------------------

apply Div _ 0 = Left "division by zero"
apply op a b = Right $ case op of
  Add -> a + b
  Sub -> a - b
  Mul -> a * b
  Div -> a `div` b

number (I n) = return n
number v = Left ("not a number: " ++ show v)

eval :: Env -> Expr -> Either String Value
eval _ (Num n) = Right (I n)
eval env (Var x) = maybe (Left $ "unbound " ++ x) Right (lookup x env)
eval env (Bin op l r) = do
  a <- eval env l >>= number
  b <- number =<< eval env r
  I <$> apply op a b
eval env (Let x e body) = do { v <- eval env e ; eval ((x,v):env) body }
eval env (Lam x b) = pure (Closure env x b)
eval env (App f a) =
    case eval env f of
      Right (Closure env' x b) -> do v <- eval env a
                                     eval ((x, v) : env') b
      Right _ -> Left "not a function"
      err     -> err
eval env (IfZ c t e) = do
  n <- eval env c >>= number
  if n == 0
    then eval env t
    else eval env e

free (Var x) = [x]
free (Bin _ a b) = free a ++ free b
free (Lam x b) = filter (/= x) (free b)
free _ = []  -- TODO let, app

-- part B ----------------------------------------------------

newtype Parser a = P { parse :: String -> Maybe (a, String) }

instance Functor Parser where
  fmap f p = P $ \s -> case parse p s of
                         Nothing -> Nothing
                         Just (a, r) -> Just (f a, r)

instance Applicative Parser where
  pure x = P (\s -> Just (x, s))
  pf <*> px = do { f <- pf; x <- px; return (f x) }

instance Monad Parser where
  p >>= f = P $ \s -> parse p s >>= \(a, r) -> parse (f a) r

instance Alternative Parser where
  empty = P (const Nothing)
  p <|> q = P $ \s -> parse p s <|> parse q s

sat ok = P f where
  f (c:cs) | ok c = Just (c, cs)
  f _ = Nothing

token p = p <* many (sat isSpace)
symbol = token . sat . (==)

chainl1 p op = p >>= rest
  where rest a = (do f <- op
                     b <- p
                     rest (f a b)) <|> return a

expr = term `chainl1` (Bin Add <$ symbol '+' <|> Bin Sub <$ symbol '-')
term = atom `chainl1` (Bin Mul <$ symbol '*' <|> Bin Div <$ symbol '/')
atom =  Num . read <$> token (some (sat isDigit))
    <|> Var <$> token (some $ sat isAlpha)
    <|> symbol '(' *> expr <* symbol ')'

run s = eval [] . fst $ fromMaybe (Num 0, "") (parse expr s)

allOps = [minBound .. maxBound] :: [Op]

main :: IO ()
main = do
  line <- getLine
  if null line then return () else do
    either putStrLn print (run line)
    main
