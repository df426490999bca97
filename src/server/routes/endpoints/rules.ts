import * as routes from '../../../domain/contract/rules.ts';
import { createRule, deleteRule, listRules, pauseRule } from '../../services/rules/rules.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const ruleEndpoints: Endpoint[] = [
  implement(routes.createRule, createRule),
  implement(routes.listRules, listRules),
  implement(routes.updateRule, (context, { rule_id, paused, ...key }) =>
    pauseRule(context, key, rule_id, paused).then(() => ({})),
  ),
  implement(routes.deleteRule, (context, { rule_id, ...key }) => deleteRule(context, key, rule_id).then(() => ({}))),
];
