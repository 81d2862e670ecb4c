// The module that runs on the page. web/src/wasm/app.d.ts describes it to JavaScript.

#include <emscripten/bind.h>

#include <string>
#include <utility>

#include "ui/look/landmarks.hpp"
#include "ui/solve_screen.hpp"
#include "ui/state/workspace.hpp"
#include "web/bindings/display.hpp"
#include "web/bindings/page_host.hpp"

namespace packproof::web {
namespace {

struct App {
  explicit App(emscripten::val page) : host(std::move(page)) {}

  PageHost host;
  ui::Workspace workspace{host};
  ui::SolveScreen screen{workspace};
  Display display{screen, host};
};

/// Makes a member function of the app's workspace or display callable on the app.
template <auto kPart, auto kFunction, typename Return, typename... Parameters>
Return forward(App& app, Parameters... values) {
  return ((app.*kPart).*kFunction)(std::move(values)...);
}

template <auto kFunction, typename Return, typename... Parameters>
constexpr auto kOfWorkspace = &forward<&App::workspace, kFunction, Return, Parameters...>;

template <auto kFunction, typename Return, typename... Parameters>
constexpr auto kOfDisplay = &forward<&App::display, kFunction, Return, Parameters...>;

void add_example(App& app, std::string title, std::string about, std::string link) {
  app.screen.add_example({std::move(title), std::move(about), std::move(link)});
}

void on_progress(App& app, double work, double seconds) {
  app.workspace.on_progress(static_cast<std::uint64_t>(work), seconds);
}

std::string items_as_text(App& app) {
  return ui::as_plain_text(app.workspace.draft());
}

}  // namespace

EMSCRIPTEN_BINDINGS(app) {
  using std::string;
  using ui::Workspace;
  emscripten::class_<App>("App")
      .constructor<emscripten::val>()
      .function("addExample", &add_example)
      .function("openLink", kOfWorkspace<&Workspace::open_link, bool, string>)
      .function("openExample", kOfWorkspace<&Workspace::open_example, bool, string>)
      .function("openFile", kOfWorkspace<&Workspace::open_file, bool, string, string, string>)
      .function("paste", kOfWorkspace<&Workspace::paste, bool, string>)
      .function("savedWork", kOfWorkspace<&Workspace::saved_work, string>)
      .function("restore", kOfWorkspace<&Workspace::restore, bool, string>)
      .function("solveIfUnsolved", kOfWorkspace<&Workspace::solve_if_unsolved, void>)
      .function("onLayout", kOfWorkspace<&Workspace::on_layout, void, string>)
      .function("onFindings", kOfWorkspace<&Workspace::on_findings, void, string>)
      .function("onProgress", &on_progress)
      .function("onSearchEnd", kOfWorkspace<&Workspace::on_search_end, void, bool>)
      .function("onSearchFailure", kOfWorkspace<&Workspace::on_search_failure, void, string>)
      .function("notify", kOfWorkspace<&Workspace::notify, void, string, bool>)
      .function("status", kOfWorkspace<&Workspace::status, string>)
      .function("resultJson", kOfWorkspace<&Workspace::result_json, string>)
      .function("itemsAsText", &items_as_text)
      .function("openDisplay", kOfDisplay<&Display::open, bool, string, string>)
      .function("configureDisplay", kOfDisplay<&Display::configure, void, int, int, float, bool>)
      .function("recoverDisplay", kOfDisplay<&Display::recover, void>)
      .function("update", kOfDisplay<&Display::update, double>);
  emscripten::function("paint", &Display::paint);
  emscripten::function("cursor", &Display::cursor);
  emscripten::function("landmarks", &ui::landmarks_json);
}

}  // namespace packproof::web
