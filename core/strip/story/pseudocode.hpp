#pragma once

#include <array>

#include "core/story/pseudocode.hpp"

namespace packproof {

inline constexpr std::array<Pseudocode, 20> kStripCode{{
    {" nfdh ",
     "b|sort the items, tallest first\n|for each item:\nl|  if the newest level has no room, open "
     "one\np|  put it on the newest level\nei|report the height"},
    {" ffdh ",
     "b|sort the items, tallest first\n|for each item:\nl|  if no level has room, open one\np|  "
     "put it on the lowest level with room\nei|report the height"},
    {" bfdh ",
     "b|sort the items, tallest first\n|for each item:\nl|  if no level has room, open one\np|  "
     "put it on the fullest level with room\nei|report the height"},
    {" bl ibl ",
     "b|sort the items\n|for each item, from the top right:\nt|  fall, then slide left, while it "
     "can\np|  leave it where it is stuck\nei|report the height"},
    {" blf ",
     "b|sort the items\n|for each item:\nt|  try each height, from the bottom up\np|  take the "
     "first free place, holes too\nei|report the height"},
    {" mera ",
     "b|sort the items\n|for each item:\nt|  try it corner to corner with the others\np|  keep the "
     "enclosing rectangle least\nei|report the height"},
    {" nps ",
     "bn|sort the items by price\nt|try each at the seed points, and shift it\np|take the best "
     "place\nei|raise the prices of the upper half\n|repeat"},
    {" pbf ",
     "bn|choose a combination of criteria\ng|find the lowest gap\ns|narrow the items by each "
     "criterion\nw|if none fits, give the gap up\np|place the one that is left\nei|keep the best "
     "layout, and repeat"},
    {" skyline best-fit ",
     "b|while items are left:\ng|  find the lowest gap of the skyline\ns|  score each item that "
     "fits it\nw|  if none fits, give the gap up\np|  place the best\nei|report the height"},
    {" iterated-best-fit ",
     "b|give each item a priority\ngwp|fill the lowest gap, again and again\ne|promote the items "
     "that stick out\ni|keep the best layout, and repeat"},
    {" local-search ",
     "bgswpe|pack the sequence by the skyline rule\nm|swap two items; keep it if it is "
     "lower\ni|remember the best layout"},
    {" isa ",
     "nbgswpe|pack the sequence by the skyline rule\n|repeat:\nm|  swap two items, and pack "
     "again\n|  no higher: keep the swap\n|  higher by d: keep it with chance exp(−d/T)\n|  now "
     "and then, lower T\ni|remember the best layout"},
    {" anneal ",
     "bgwpe|make a first layout; aim just below it\nm|swap two priorities, and pack again\n|keep "
     "it unless much more is left out\ni|if nothing is left out, aim lower"},
    {" repack ",
     "bgwpe|make a first layout; aim just below it\nm|take one side of it apart\n|let a narrow "
     "beam pack that side again\ni|if all fits, aim lower"},
    {" beam ",
     "bgwpe|make a first layout; aim just below it\no|give each rival every item that fits,\n|  "
     "and keep the most promising\nc|if all die out, widen the beam and retry\ni|if one holds all "
     "items, aim lower"},
    {" ga ",
     "btpe|pack each random order of the items\n|repeat:\nv|  draw parents; the lower, the "
     "likelier\nx|  cross each pair into two children\nu|  now and then, move or turn an "
     "item\ni|remember the best layout"},
    {" hss ",
     "n|price the items, and make a list of them\nv|cut the list into bands, giving Λ\nm|if Λ is "
     "low, swap items within bands\nbpe|pack the list by next fit\ni|remember the best layout"},
    {" branch-bound ",
     "bi|take the best layout known\no|put each item into the lowest gap in turn,\n|  or give the "
     "gap up\nc|cut a branch that cannot end lower\nd|at a leaf, keep the lower layout\nr|no "
     "branch is left: it is optimal"},
    {" matrix ",
     "bi|aim just below the best layout\no|fill the first matrix, column by column\nc|go back if "
     "the waste passes the reserve\n2|fill the next, keeping overlapping pairs apart\nd|all "
     "matrices together are a lower layout\nr|none is left: it is optimal"},
    {" contiguous ",
     "bi|take the best layout known\no|let one more item start, as low as it can\nc|cut the node "
     "if an LP shows it too high\nd|at a leaf, keep the lower slicing\nr|the least open node "
     "bounds the strip"},
}};

}  // namespace packproof
