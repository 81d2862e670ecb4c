#include <iostream>
#include <packproof/packproof.hpp>

int main() {
  const packproof::Instance instance{
      .width = 10,
      .items = {{.width = 6, .height = 4, .quantity = 2, .label = "shelf"},
                {.width = 8, .height = 4, .rotate = true, .label = "side"}}};
  const packproof::Answer answer = packproof::solve(instance, {.seconds = 5});

  std::cout << "Height " << answer.height << (answer.optimal ? ", optimal\n" : "\n");
  for (const packproof::PlacedPart& piece : answer.placements)
    std::cout << instance.items[piece.item].label << " at " << piece.x << ", " << piece.y << '\n';
}
