// HiGHS calls these for quadratic programmes, its first-order solver and model files. Those parts
// are not built, and nothing asks for them, so each only reports failure.

#include <string>

#include "io/Filereader.h"
#include "lp_data/HighsLpSolverObject.h"
#include "qpsolver/a_asm.hpp"
#include "qpsolver/a_quass.hpp"

HighsStatus solveLpCupdlp(HighsLpSolverObject&) {
  return HighsStatus::kError;
}

QpAsmStatus solveqp(Instance&, Settings&, Statistics&, HighsModelStatus& status, HighsBasis&,
                    HighsSolution&, HighsTimer&) {
  status = HighsModelStatus::kSolveError;
  return QpAsmStatus::kError;
}

std::string qpModelStatusToString(QpModelStatus) {
  return {};
}

Filereader* Filereader::getFilereader(const HighsLogOptions&, const std::string) {
  return nullptr;
}

void interpretFilereaderRetcode(const HighsLogOptions&, const std::string, FilereaderRetcode) {}

std::string extractModelName(const std::string) {
  return {};
}
