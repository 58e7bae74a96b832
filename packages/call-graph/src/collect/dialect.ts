import type {
  AssignNode,
  CallNode,
  ExpressionId,
  FunctionNode,
  ImportNode,
  Outcome,
  SyntaxNode,
} from '@debtmap/model/internal';
import type { Use } from '../encoding.js';
import type { Collector } from './collector.js';
