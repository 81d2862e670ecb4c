#pragma once

#include <span>

#include "core/story/quiz.hpp"

namespace packproof {

[[nodiscard]] std::span<const QuizKind> strip_quizzes();

}  // namespace packproof
