import type { Model } from '../model/model.js';
import { type ExportNames, exportNames } from '../model/names.js';
import type { ObjectSchema, Schema } from '../model/schema.js';
import { membersOf } from '../model/walk.js';
import type { GenerateOptions } from '../options.js';
import type { Code } from './code.js';
import { type Declaration, type Declarations, declare } from './declarations.js';
import { findHierarchies, type Hierarchies } from './hierarchies.js';
import { Imports } from './imports.js';
import { type Layout, Layouts } from './layouts.js';

/** The state of printing one module. */
export class Module {
  readonly model: Model;
  readonly hasClasses: boolean;
  /** False for a module in plain JavaScript. */
  readonly hasTypes: boolean;
  readonly names: ExportNames;
  readonly declarations: Declarations;
  readonly layouts: Layouts;
  readonly hierarchies: Hierarchies;
  readonly imports = new Imports();
  /** The constants at the top of the module, by the name that each was asked for under. */
  readonly constants = new Map<string, { readonly name: string; readonly code: Code }>();
  /** The declarations that the code being printed can use at once. It is undefined inside a function, which can use all. */
  initialised: ReadonlySet<Declaration> | undefined;
  /** The aliases that are not printed, since the base class of their subtypes has taken their name. */
  readonly replacedAliases = new Set<Declaration>();

  constructor(model: Model, options: GenerateOptions) {
    this.model = model;
    this.hasClasses = options.classes === true;
    this.hasTypes = !options.javascript;
    this.names = exportNames(model);
    this.declarations = declare(model, this.names);
    this.layouts = new Layouts(model, options);
    this.hierarchies = this.hasClasses
      ? findHierarchies(model, this.layouts)
      : { baseOf: new Map(), subtypes: new Map() };
    for (const [id, alias] of this.declarations.byId) {
      const base = this.hierarchies.baseOf.get(alias.schema);
      const isSplit = alias.schema.kind === 'union' && alias.schema.hierarchy?.base.startsWith(`${id}Base`);
      if (!base || !isSplit || alias.schema.converters) continue;
      this.declarationOf(base).name = alias.name;
      this.replacedAliases.add(alias);
    }
  }

  /** A literal whose type is to be as narrow as its value. */
  asConst(code: Code): Code {
    return this.hasTypes ? [code, ' as const'] : code;
  }

  /** The declaration of an object. */
  declarationOf(object: ObjectSchema): Declaration {
    return this.declarations.bySchema.get(object) as Declaration;
  }

  /** The declaration that stands for a schema where it is used, if there is one, and whether that use allows null. */
  useOf(schema: Schema): { declaration: Declaration; isNullable: boolean } | undefined {
    const named = schema.kind === 'reference' ? this.declarations.byId.get(schema.id) : undefined;
    const base = this.hierarchies.baseOf.get(named && this.replacedAliases.has(named) ? named.schema : schema);
    const declaration = base ? this.declarationOf(base) : (named ?? this.declarations.bySchema.get(schema));
    if (!declaration) return undefined;
    const isTargetNullable = named?.schema.nullable === true;
    const isNullable =
      declaration.form === 'alias'
        ? schema.nullable === true && !isTargetNullable
        : schema.nullable === true || isTargetNullable;
    return { declaration, isNullable };
  }

  /** How an object is printed. */
  layoutOf(object: ObjectSchema): Layout {
    const base = this.layouts.extensibleBase(object);
    if (!base || !this.hasClasses) return this.layouts.of(object, base);
    const { subtypes } = this.hierarchies;
    const subtype = subtypes.get(object);
    if (subtype && subtype.root !== object) return this.layouts.of(object, base);
    // A class cannot change the type of a field, nor extend a subtype without being one. A root declares its own tag.
    const inheritsTag = membersOf(this.model, base).some(({ wireName }) => wireName === subtype?.discriminator);
    const canExtend = !subtypes.has(base) && !inheritsTag && this.layouts.replacedMembers(object).length === 0;
    return this.layouts.of(object, canExtend ? base : undefined);
  }
}
