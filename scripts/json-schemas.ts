import { baselineSchema, configSchema, reportSchema } from '@debtmap/model';
import * as z from 'zod';

/** By file name. As inputs, so that a report stays valid when a later version adds fields. */
export const jsonSchemas = {
  'report.schema.json': z.toJSONSchema(reportSchema, { io: 'input' }),
  'baseline.schema.json': z.toJSONSchema(baselineSchema, { io: 'input' }),
  'config.schema.json': z.toJSONSchema(configSchema, { io: 'input' }),
};
