import { slices, tolerance } from './measure.ts'

/**
 * Settles every claim of one call at once, on Redis's own clock, as measure.ts and decide.ts do.
 * It returns the time and each counter as it was, from which the caller works out the decision.
 * Numbers travel as text, because Redis cuts a script's numbers to integers.
 */
export const script = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local claims = cjson.decode(ARGV[1])
local reply, writes, allowed = { string.format('%.17g', now) }, {}, ARGV[2] == 'take'

for position, key in ipairs(KEYS) do
  local claim = claims[position]
  local stored = redis.call('GET', key) or '[]'
  local counter, updated, used, lifetime = cjson.decode(stored), {}, 0, claim.window
  reply[position + 1] = stored

  if claim.model == 'fixed' or claim.model == 'sliding' then
    for index = 1, #counter, 2 do
      if counter[index] > now then
        table.insert(updated, math.min(counter[index], now + claim.window))
        table.insert(updated, counter[index + 1])
        used = used + counter[index + 1]
      end
    end
    local expiry, size = now + claim.window, #updated
    if claim.model == 'fixed' then expiry = (math.floor(now / claim.window) + 1) * claim.window end
    local function slice(at) return math.floor(at * ${slices} / claim.window) end
    if size > 0 and slice(updated[size - 1]) >= slice(expiry) then
      updated[size - 1], updated[size] = math.max(updated[size - 1], expiry), updated[size] + claim.weight
    else
      updated[size + 1], updated[size + 2] = expiry, claim.weight
    end
  else
    local elapsed = math.max(0, now - (counter[1] or now))
    used = math.max(0, (counter[2] or 0) - elapsed * claim.limit / claim.window)
    updated = { now, used + claim.weight }
    lifetime = (used + claim.weight) * claim.window / claim.limit
  end

  if used + claim.weight - claim.capacity <= ${tolerance} then
    for index, value in ipairs(updated) do updated[index] = string.format('%.17g', value) end
    table.insert(writes, { key, '[' .. table.concat(updated, ',') .. ']', lifetime })
  elseif not claim.maxDelay then
    allowed = false
  end
end

if allowed then
  for _, write in ipairs(writes) do
    redis.call('SET', write[1], write[2], 'PX', string.format('%d', math.min(write[3] + 1, 2 ^ 52)))
  end
end
return reply
`
