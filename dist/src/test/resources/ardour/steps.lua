-- usage: ardour7-lua steps.lua PROJECT_FOLDER FRAMES BLOCK_SIZE STEP...
-- Works on a project with one song of FRAMES samples and Panlens on the master bus or the track. A step is the
-- name of a function in `steps` and its arguments, parted by "|". Values are in plain units.
-- At the end it exports and saves. The exports are PROJECT_FOLDER/export/0.wav, 1.wav and so on.
local folder, frames = arg[1], math.tointeger(tonumber(arg[2]))
local FLOAT_EXPORT = "0f10a732-0000-4000-8000-000000000001" -- config/export/float.preset
local steps, exports = {}, 0

local function processor()
  local on_track = Session:route_by_name("song"):nth_plugin(0)
  return on_track:isnil() and Session:master_out():nth_plugin(0) or on_track
end

local function plugin()
  return processor():to_insert():plugin(0)
end

local function parameter(name)
  for index = 0, plugin():parameter_count() - 1 do
    if plugin():parameter_label(index) == name then return index end
  end
  error("no parameter " .. name)
end

local function await(what, condition)
  for _ = 1, 6000 do
    if condition() then return end
    ARDOUR.LuaAPI.usleep(10000)
  end
  error("waited in vain for " .. what)
end

-- Any change of wiring has Ardour go through its latencies again. These ports carry nothing.
local function prompt_compensation()
  assert(AudioEngine:connect("system:capture_1", "system:playback_1") == 0, "cannot connect")
  assert(AudioEngine:disconnect("system:capture_1", "system:playback_1") == 0, "cannot disconnect")
end

-- Ardour takes up a latency in two stages: the bus learns it, and a block later the tracks and the
-- pre-roll follow. It drops the second stage if a lock is busy or an export has begun, and the
-- export is then cut or shifted. Prompting does not make it ask the plugin again.
local function await_compensation(samples)
  local looks = 0
  await("the compensation of " .. samples .. " samples", function()
    looks = looks + 1
    ARDOUR.LuaAPI.get_processor_param(processor(), 0) -- as a window would; see docs/notes/hosts.md
    if looks % 100 == 0 then prompt_compensation() end
    return processor():signal_latency() == samples
      and (Session:master_out():signal_latency() == samples or Session:master_out():nth_plugin(0):isnil())
      and Session:route_by_name("song"):playback_latency(true) == samples
      and Session:worst_latency_preroll() == samples
  end)
end

-- Ardour 7.3 has no headless import call, so the file goes into the saved XML.
local function declare_song(wav)
  local path = folder .. "/song.ardour"
  local file = assert(io.open(path))
  local xml = file:read("a")
  file:close()
  local function fill(tag, body)
    local count
    xml, count = xml:gsub("<" .. tag .. "/>", function()
      return ("<%s>%s</%s>"):format(tag, body, tag)
    end, 1)
    assert(count == 1, "no empty " .. tag)
  end
  local source = '<Source name="%s" origin="%s" type="audio" flags="" id="%d" channel="%d"/>'
  fill("Sources", source:format(wav, wav, 900001, 0) .. source:format(wav, wav, 900002, 1))
  fill("Regions", ('<Region name="song" id="900003" type="audio" whole-file="1" start="0"'
    .. ' length="%d" position="0" channels="2" source-0="900001" source-1="900002"'
    .. ' master-source-0="900001" master-source-1="900002"/>'):format(frames))
  file = assert(io.open(path, "w"))
  file:write(xml)
  file:close()
end

local function add_track()
  local track = Session:new_audio_track(2, 2, nil, 1, "song", ARDOUR.PresentationInfo.max_order,
    ARDOUR.TrackMode.Normal, true):front()
  for channel = 0, 1 do
    local master = Session:master_out():input():audio(channel):name()
    assert(track:output():audio(channel):connect(master) == 0, "cannot connect the track")
  end
  local whole = ARDOUR.RegionFactory.region_by_id(PBD.ID("900003"))
  local clone = ARDOUR.RegionFactory.clone_region(whole, true, false)
  track:playlist():add_region(clone, Temporal.timepos_t(0), 1, false)
  for region in track:playlist():region_list():iter() do -- the default fades would alter both ends
    region:to_audioregion():set_fade_in_active(false)
    region:to_audioregion():set_fade_out_active(false)
  end
end

-- With a plugin's name, that goes on the track.
function steps.create(wav, rate, name)
  assert(create_session(folder, "song", tonumber(rate)), "cannot create the project")
  steps.save()
  close_session()
  declare_song(wav)
  steps.open()
  add_track()
  local panlens = ARDOUR.LuaAPI.new_plugin(Session, name or "Panlens", ARDOUR.PluginType.VST3, "")
  assert(not panlens:isnil(), "Ardour does not list Panlens")
  local route = name and Session:route_by_name("song") or Session:master_out()
  if name == "Panlens Outputs" then route:set_strict_io(true) end
  assert(route:add_processor_by_index(panlens, 0, nil, true) == 0, "cannot insert")
end

-- The recipe of docs/guide/hosts.md, for Panlens on the track: zone 1 gets a bus with this gain factor.
function steps.zone_to_bus(gain)
  local track = Session:route_by_name("song")
  local function channels(count) return ARDOUR.ChanCount(ARDOUR.DataType("audio"), count) end
  assert(track:customize_plugin_insert(processor(), 1, channels(4), channels(2)), "no more outputs")
  local pins = ARDOUR.ChanMapping()
  for pin = 0, 3 do pins:set(ARDOUR.DataType("audio"), pin, pin) end
  processor():to_insert():set_output_map(0, pins)
  track:panner_shell():set_bypassed(true)
  local bus = Session:new_audio_route(2, 2, nil, 1, "voice", ARDOUR.PresentationInfo.Flag.AudioBus,
    ARDOUR.PresentationInfo.max_order):front()
  for channel = 0, 1 do
    assert(track:output():audio(2 + channel):connect(bus:input():audio(channel):name()) == 0)
    assert(bus:output():audio(channel):connect(Session:master_out():input():audio(channel):name()) == 0)
  end
  bus:gain_control():set_value(tonumber(gain), PBD.GroupControlDisposition.NoGroup)
end

function steps.open()
  assert(load_session(folder, "song"), "cannot open the project")
end

function steps.save()
  assert(Session:save_state("", false, false, false, false, false) == 0, "cannot save")
end

function steps.set(name, value)
  assert(ARDOUR.LuaAPI.set_processor_param(processor(), parameter(name), tonumber(value)), name)
end

-- Waits until Ardour itself shows this value.
function steps.expect(name, value)
  await(name .. " = " .. value, function()
    local shown = ARDOUR.LuaAPI.get_processor_param(processor(), parameter(name))
    return math.abs(shown - tonumber(value)) < 0.01
  end)
end

function steps.expect_latency(samples)
  await_compensation(tonumber(samples))
end

-- Straight lines through pairs of a frame and a value.
function steps.automate(name, ...)
  local points, index = { ... }, parameter(name)
  local list = ARDOUR.LuaAPI.plugin_automation(processor(), index)
  for i = 1, #points, 2 do
    local time = Temporal.timepos_t(math.tointeger(tonumber(points[i])))
    list:add(time, tonumber(points[i + 1]), false, false)
  end
  local id = Evoral.Parameter(ARDOUR.AutomationType.PluginAutomation, 0, index)
  local control = processor():to_automatable():automation_control(id, false)
  control:set_automation_state(ARDOUR.AutoState.Play)
end

-- From the list that Ardour's preset menu shows.
function steps.load_preset(label)
  assert(plugin():load_preset(assert(plugin():preset_by_label(label), "no preset " .. label)))
end

function steps.save_preset(label)
  assert(plugin():save_preset(label).valid, "cannot save the preset")
end

local function export_and_close()
  await_compensation(processor():signal_latency())
  local export = Session:simple_export()
  export:set_folder(folder .. "/export")
  export:set_name("mix")
  export:set_range(0, frames)
  assert(export:set_preset(FLOAT_EXPORT), "no export preset")
  assert(export:run_export(), "cannot export")
  assert(os.rename(folder .. "/export/mix.wav", ("%s/export/%d.wav"):format(folder, exports)))
  exports, export = exports + 1, nil
  steps.save()
  collectgarbage() -- drops references into the project before it goes away
  close_session()
end

function steps.reopen()
  export_and_close()
  steps.open()
end

-- Before the engine starts: one that runs may take a longer block before its buffers have grown.
assert(AudioEngine:set_backend("None (Dummy)", "Panlens", ""), "no backend")
assert(AudioEngine:set_buffer_size(math.tointeger(tonumber(arg[3]))) == 0, "no such block size")
for i = 4, #arg do
  local words = {}
  for word in arg[i]:gmatch("[^|]+") do words[#words + 1] = word end
  steps[words[1]](table.unpack(words, 2))
end
export_and_close()
print("every step is done")
