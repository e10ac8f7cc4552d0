/** @jsxImportSource preact */
import { readRgb, toHex } from "@hueproof/core/color";
import { isSettings } from "@hueproof/core/config";
import { fail } from "@hueproof/core/error";
import type { VNode } from "preact";
import type { Path } from "../../changes";
import { checkedColor, type Pasted } from "../logic/paste";
import { brand } from "../state/brand";
import { draft } from "../state/draft";
import { type Family, isStandard, removeMember, renameMember } from "../state/members";
import { commitIfValid, own, reset, set, withSetting } from "../state/settings";
import { colors, roles, settings, titleOf, tokenNames } from "../state/theme";
import { TextField, Well, writtenAs } from "../ui/fields";
import { Icon, IconButton } from "../ui/icon";
import { Adder, freeName } from "./adder";
import { keepFocusInSection, Section } from "./section";

interface MemberProps {
  family: Family;
  name: string;
}

export const NameField = ({ family, name }: MemberProps): VNode => (
  <TextField
    class="bare"
    label={`Name of ${name}`}
    value={titleOf(name)}
    onCommit={(next) => renameMember(family, name, next)}
  />
);

export function Remove({ family, name }: MemberProps): VNode {
  const remove = (): void => {
    keepFocusInSection();
    removeMember(family, name);
  };
  return <IconButton icon="close" label={`Remove ${name}`} onClick={remove} />;
}

function RoleRow({ role }: { role: string }): VNode {
  const given = settings.value.colors?.[role];
  const isBrand = role === "primary" && given === undefined;
  const path = isBrand ? ["color"] : ["colors", role];
  const source = isBrand ? brand.value : isSettings(given) || given === false ? undefined : given;
  const color = source === undefined ? colors.value.light[role] : readRgb(source);
  const commitText = (text: string): void =>
    !text && isStandard(role) && !isBrand ? reset(path) : set(path, checkedColor(text));
  return (
    <li class="member">
      <Well label={`Color of ${role}`} color={color} onChange={(next) => set(path, next)} />
      <NameField family="colors" name={role} />
      <TextField
        class="bare mono"
        label={`Color of ${role}`}
        value={source === undefined ? "" : writtenAs(source)}
        placeholder={given ? toHex(color) : "auto"}
        onCommit={commitText}
      />
      {role !== "primary" && <Remove family="colors" name={role} />}
    </li>
  );
}

/** The setting that holds the color of the role that a name stands for, if there is such a role. */
function pathOf(name: string): Path | undefined {
  const role = roles.value.find((known) => known === name || titleOf(known) === name);
  const isBrand = name === "brand" || (role === "primary" && settings.value.colors?.primary === undefined);
  return isBrand ? ["color"] : role ? ["colors", role] : undefined;
}

function findTaken(pasted: Pasted[]): string[] {
  const names = pasted.flatMap(({ name }) => name ?? []);
  const twice = names.find((name, place) => names.indexOf(name) < place);
  if (twice) fail("invalid-name", "", `${twice} is given twice. Rename or remove one.`);
  return names.filter(pathOf);
}

function addRoles(pasted: Pasted[], replaces: boolean): void {
  const taken = [...tokenNames.value, ...pasted.map(({ name }) => name ?? "")];
  let config = draft.value;
  for (const { name, color } of pasted) {
    const existing = name && pathOf(name);
    const fresh = name && !existing ? name : freeName(name ?? "custom", taken);
    taken.push(fresh);
    config = withSetting(existing && replaces ? existing : ["colors", fresh], color, config);
  }
  commitIfValid(config);
}

function Removed(): VNode | null {
  const removed = Object.entries(own(["colors"]) ?? {}).filter(([, value]) => value === false);
  if (!removed.length) return null;
  return (
    <div class="chips">
      {removed.map(([role]) => (
        <button key={role} type="button" class="chip" onClick={() => reset(["colors", role])}>
          <Icon name="reset" />
          Restore {role}
        </button>
      ))}
    </div>
  );
}

export const RoleControls = (): VNode => (
  <Section title="Roles">
    <ul>
      {roles.value.map((role, place) => (
        // By place, so that a field keeps the focus while its role is renamed.
        <RoleRow key={place} role={role} />
      ))}
    </ul>
    <Removed />
    <Adder
      title="Add roles"
      label="Colors, each with a name or without"
      placeholder={"cta: #ff5a1f\npromo: hotpink"}
      findTaken={findTaken}
      onAdd={addRoles}
    />
  </Section>
);
