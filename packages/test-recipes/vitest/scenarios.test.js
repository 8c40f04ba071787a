// @vitest-environment jsdom
import * as vitest from 'vitest'
import { describeScenarios } from '../src/scenarios.js'

describeScenarios(vitest)
