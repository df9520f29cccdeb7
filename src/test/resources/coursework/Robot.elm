module Robot exposing (..)

{-| Assignment 2. A robot on a grid that follows typed commands.
-}

import Set


type Direction = North | East | South | West

type Command
    = Forward Int
    | TurnLeft
    | TurnRight
    | Repeat Int (List Command)

type alias Positioned a = { a | x : Int, y : Int }

type alias Robot = Positioned { facing : Direction }

type alias Parser a = String -> Result String a


start : Robot
start = { x = 0, y = 0, facing = North }


right d =
    case d of
        North -> East
        East -> South
        South -> West
        West -> North

left = right << right << right


delta d =
    case d of
        North -> ( 0, 1 )
        East -> ( 1, 0 )
        South -> ( 0, -1 )
        West -> ( -1, 0 )


move : ( Int, Int ) -> Positioned a -> Positioned a
move ( dx, dy ) p =
    { p | x = p.x + dx, y = p.y + dy }


step command robot =
    case command of
        Forward n ->
            let ( dx, dy ) = delta robot.facing
            in move ( n * dx, n * dy ) robot

        TurnLeft ->
            { robot | facing = left robot.facing }

        TurnRight ->
            { robot | facing = right robot.facing }

        Repeat n body ->
            run (List.concat (List.repeat n body)) robot


run commands robot = List.foldl step robot commands


distance a b = abs (a.x - b.x) + abs (a.y - b.y)


number : Parser Int
number word =
    String.toInt word |> Result.fromMaybe ("not a number: " ++ word)


parse text =
    case String.words (String.toLower text) of
        [ "left" ] -> Ok TurnLeft
        [ "right" ] -> Ok TurnRight
        [ "forward", n ] -> Result.map Forward (number n)
        other -> Err ("what is " ++ String.join " " other)


-- all or nothing
combine results =
    List.foldr (Result.map2 (::)) (Ok []) results


program = String.lines >> List.map parse >> combine


visited robots =
    robots
        |> List.map (\r -> ( r.x, r.y ))
        |> Set.fromList
        |> Set.size


report text =
    let
        show : Robot -> String
        show { x, y } = String.fromInt x ++ "," ++ String.fromInt y
    in
    case program text of
        Ok commands -> show (run commands start)
        Err why -> why
