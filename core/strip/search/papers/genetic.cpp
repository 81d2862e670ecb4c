#include "core/strip/search/papers/genetic.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "core/strip/heuristics/pieces.hpp"
#include "core/strip/search/papers/genetic_operators.hpp"

namespace packproof {
namespace {

class Genetic final : public Engine {
 public:
  Genetic(Incumbent& incumbent, std::uint64_t seed, GeneticOptions options)
      : incumbent_(&incumbent),
        options_(options),
        random_(seed),
        types_(pieces_of(incumbent.instance())),
        packing_(incumbent.instance(), incumbent.trace()) {
    for (std::size_t index = 0; index < options.population; ++index) {
      Chromosome genes(types_.size());
      std::iota(genes.begin(), genes.end(), 1);
      random_.shuffle(genes);
      for (std::int32_t& gene : genes) {
        if (type_of(gene).may_rotate && random_.chance(0.5)) gene = -gene;
      }
      population_.push_back(std::move(genes));
    }
  }

  Work step(Work budget) override {
    Work spent = 0;
    while (spent < budget && !finished() && !incumbent_->optimal()) {
      spent +=
          fitness_.size() == population_.size() ? breed() : evaluate(population_[fitness_.size()]);
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override {
    return options_.generations != 0 && generation_ == options_.generations &&
           fitness_.size() == population_.size();
  }

 private:
  [[nodiscard]] const ItemType& type_of(std::int32_t gene) const {
    return incumbent_->instance().types[types_[std::abs(gene) - 1]];
  }

  /// Looks the chromosome up, or decodes its next gene.
  Work evaluate(const Chromosome& genes) {
    if (decoded_ == 0) {
      if (const auto known = cache_.find(genes); known != cache_.end()) {
        record(genes, known->second, true);
        return 20 + genes.size() / 2;
      }
      packing_.begin();
    }
    const std::int32_t gene = genes[decoded_++];
    const ItemType& type = type_of(gene);
    packing_.put(
        types_[std::abs(gene) - 1], gene < 0,
        options_.decoder(packing_, type.placed_width(gene < 0), type.placed_height(gene < 0)));
    if (decoded_ < genes.size()) return packing_.take_work();

    decoded_ = 0;
    packing_.trace()(trace::Ended{packing_.height()});
    if (packing_.height() < incumbent_->height()) incumbent_->offer(packing_.layout());
    constexpr std::size_t kMostCachedGenes = 4'000'000;
    if (cache_.size() * (genes.size() + 20) > kMostCachedGenes) cache_.clear();
    record(genes, cache_[genes] = sparseness_fitness(packing_), false);
    packing_.count_visits(genes.size() * genes.size());
    return packing_.take_work();
  }

  void record(const Chromosome& genes, double fitness, bool cached) {
    fitness_.push_back(fitness);
    packing_.trace()(trace::Evaluated{genes, fitness, cached});
  }

  Work breed() {
    const auto parents = select_parents(fitness_, options_.universal_selection, random_);
    packing_.trace()(trace::Selected{++generation_, parents});
    std::vector<Chromosome> children;
    children.reserve(parents.size());
    for (const std::uint32_t parent : parents) children.push_back(population_[parent]);
    for (std::size_t pair = 0; pair + 1 < children.size(); pair += 2) {
      if (random_.chance(options_.crossover_rate)) cross(children[pair], children[pair + 1]);
    }
    for (Chromosome& child : children) mutate(child);
    population_ = std::move(children);
    fitness_.clear();
    return population_.size() * (10 + types_.size() / 2);
  }

  void cross(Chromosome& first, Chromosome& second) {
    const std::size_t one = random_.below(first.size() + 1);
    const std::size_t other = random_.below(first.size() + 1);
    const auto child_of = [&](const Chromosome& base, const Chromosome& donor) {
      return options_.partially_mapped
                 ? partially_mapped(base, donor, std::min(one, other), std::max(one, other))
                 : order_crossed(base, donor, one);
    };
    Chromosome first_child = child_of(first, second);
    Chromosome second_child = child_of(second, first);
    packing_.trace()(trace::Crossed{first, second, first_child, second_child});
    first = std::move(first_child);
    second = std::move(second_child);
  }

  void mutate(Chromosome& genes) {
    if (options_.insertion && random_.chance(options_.mutation_rate)) {
      mutate_by_insertion(genes, random_);
      packing_.trace()(trace::Mutated{genes});
    }
    if (options_.rotation && random_.chance(options_.mutation_rate)) {
      std::int32_t& gene = genes[random_.below(genes.size())];
      if (!type_of(gene).may_rotate) return;
      gene = -gene;
      packing_.trace()(trace::Mutated{genes});
    }
  }

  Incumbent* incumbent_;
  GeneticOptions options_;
  Random random_;
  std::vector<std::uint32_t> types_;
  Packing packing_;
  std::vector<Chromosome> population_;
  std::vector<double> fitness_;  ///< Of the individuals evaluated so far.
  std::map<Chromosome, double> cache_;
  std::size_t decoded_ = 0;
  std::size_t generation_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_genetic(Incumbent& incumbent, std::uint64_t seed,
                                     GeneticOptions options) {
  return std::make_unique<Genetic>(incumbent, seed, options);
}

}  // namespace packproof
