module Shop exposing (..)

-- week 5, shopping cart without the view

import Dict exposing (Dict)


type alias Item =
    { name : String
    , price : Float
    , quantity : Int
    }

type alias Model = { items : List Item, coupon : Maybe Coupon, log : List String }


type Coupon
    = Percent Float
    | Fixed Float


type Msg = Add String Float | Remove String | Apply Coupon | Clear


init : Model
init =
    { items = [], coupon = Nothing, log = [] }


cost item =
    item.price * toFloat item.quantity


subtotal items =
    items |> List.map cost |> List.sum


discount coupon amount =
    case coupon of
        Just (Percent p) ->
            amount * (1 - p / 100)

        Just (Fixed f) -> max 0 (amount - f)

        Nothing ->
            amount


total model = discount model.coupon <| subtotal model.items


note text model =
    { model | log = text :: model.log }


bump wanted item =
    if item.name == wanted then
        { item | quantity = item.quantity + 1 }
    else item


update : Msg -> Model -> Model
update msg model =
    case msg of
        Add name price ->
            let
                known =
                    List.any (\i -> i.name == name) model.items

                items =
                    if known then
                        List.map (bump name) model.items

                    else
                        Item name price 1 :: model.items
            in
            note ("added " ++ name) { model | items = items }

        Remove name ->
            { model | items = List.filter (.name >> (/=) name) model.items }

        Apply c ->
            { model | coupon = Just c } |> note "coupon"

        Clear ->
            init


{- not needed any more?
   {- maybe for part c -}
-}
line { name, quantity } =
    String.fromInt quantity ++ " x " ++ name


receipt model =
    String.join "\n" (List.map line model.items ++ [ String.fromFloat (total model) ])


cheapest items =
    List.head (List.sortBy .price items)


stock : List Item -> Dict String Int
stock =
    List.foldl (\item -> Dict.insert item.name item.quantity) Dict.empty


replay msgs = List.foldl update init msgs
