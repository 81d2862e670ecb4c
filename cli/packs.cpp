#include "cli/packs.hpp"

#include <algorithm>
#include <filesystem>
#include <string_view>
#include <utility>

#include "cli/input.hpp"
#include "core/generate/generators.hpp"
#include "core/import/listing.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {
namespace {

namespace fs = std::filesystem;

Recipe recipe_of(const std::string& pack) {
  std::string_view rest = pack;
  for (const Pack& named : thesis_packs()) {
    if (named.name == pack) return named.recipe;
  }
  if (rest.find(':') == std::string_view::npos) {
    throw InputError(in_quotes(pack) + " is no file, folder or pack; see --help");
  }
  Recipe recipe{std::string(take_until(rest, ':'))};
  parse_ingredient(recipe, "items", take_until(rest, ':'));
  if (rest.empty()) return recipe;
  if (!find_generator(recipe.kind).cuts)
    throw InputError(recipe.kind + " takes no width and height");
  parse_ingredient(recipe, "width", take_until(rest, 'x'));
  parse_ingredient(recipe, "height", rest);
  return recipe;
}

void add_generated(const Arguments& arguments, const std::string& pack,
                   std::vector<Entry>& entries) {
  Recipe recipe = recipe_of(pack);
  const std::uint64_t count =
      parse_whole(arguments.value("count").value_or("100"), "--count", 1, 100'000);
  for (recipe.seed = 1; recipe.seed <= count; ++recipe.seed) {
    Generated generated = generate(recipe);
    const Measure width = generated.job.width;
    Document document{std::move(generated.job)};
    apply(read_options(arguments), document);
    generated.job = std::move(document.job);
    const bool known = generated.optimum && generated.job.width == width &&
                       generated.job.kerf == 0 && generated.job.margin == 0;
    entries.push_back({pack, "seed " + std::to_string(recipe.seed),
                       Scaling(std::move(generated.job)),
                       known ? std::optional(generated.optimum->value) : std::nullopt});
  }
}

void add_file(const Arguments& arguments, const fs::path& file, std::string pack,
              std::vector<Entry>& entries) {
  const std::string name = file.stem().string();
  if (arguments.has("group")) pack = name.substr(0, name.rfind('_'));
  entries.push_back({std::move(pack), name, Scaling(load_document(arguments, file.string()).job)});
}

void add_folder(const Arguments& arguments, const fs::path& folder, std::vector<Entry>& entries) {
  std::vector<fs::path> files;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (entry.is_regular_file() && !entry.path().filename().string().starts_with('.'))
      files.push_back(entry.path());
  }
  if (files.empty())
    throw InputError(folder.string() + ": " +
                     (error ? error.message() : "the folder has no files"));
  std::sort(files.begin(), files.end());
  for (const fs::path& file : files)
    add_file(arguments, file, fs::canonical(folder).filename().string(), entries);
}

}  // namespace

std::vector<Entry> load_entries(const Arguments& arguments) {
  std::vector<Entry> entries;
  for (const std::string& source : arguments.operands()) {
    std::error_code ignored;
    if (fs::is_directory(source, ignored)) {
      add_folder(arguments, source, entries);
    } else if (fs::exists(source, ignored)) {
      add_file(arguments, source, fs::path(source).stem().string(), entries);
    } else {
      add_generated(arguments, source, entries);
    }
  }
  return entries;
}

}  // namespace packproof::cli
